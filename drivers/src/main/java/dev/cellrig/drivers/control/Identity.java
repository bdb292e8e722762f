package dev.cellrig.drivers.control;

import java.util.List;

/**
 * Who an instrument says it is.
 *
 * @param mismatches each way in which that is not what its profile and rating describe
 */
public record Identity(String text, List<String> mismatches) {}
