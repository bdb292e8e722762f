package dev.cellrig.reports.print;

/**
 * How a report was issued.
 *
 * @param version of the program
 * @param day in ISO 8601
 * @param signer the fingerprint of the key that signs its dossier; empty if none does
 */
public record Issue(String version, String day, String signer) {}
