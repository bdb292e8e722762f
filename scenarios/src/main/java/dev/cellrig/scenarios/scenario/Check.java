package dev.cellrig.scenarios.scenario;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A check as a scenario states it, with its parameters put in.
 *
 * @param during the check sees samples with any of these tags, or all samples if there are none
 * @param scope the tag of the included file that the check came from, and to which it is confined
 */
public record Check(String name, String expect, List<String> during, @Nullable String scope) {}
