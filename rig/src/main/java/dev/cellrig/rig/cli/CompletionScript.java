package dev.cellrig.rig.cli;

import dev.cellrig.reports.analysis.Analyses;
import dev.cellrig.reports.analysis.Analysis;
import dev.cellrig.rig.schema.FileKind;
import dev.cellrig.scenarios.input.Library;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/**
 * The shells' completion script. What an argument takes is told by its label in the help, so a new
 * command needs nothing here.
 */
final class CompletionScript {
  /**
   * picocli offers words or files but never both, and lets the shell expand the files' names. So it
   * gets this word wherever a file serves, and {@link #WITH_FILES} puts the files in its place.
   */
  private static final String FILES = "@files";

  private static final String WITH_FILES =
      """

      function _cellrig_with_files() {
        local typed=${COMP_WORDS[COMP_CWORD]} word takes_files
        local -a found
        found=()
        COMP_WORDS[COMP_CWORD]=@files
        COMPREPLY=()
        _complete_cellrig
        takes_files=${COMPREPLY[*]}
        COMP_WORDS[COMP_CWORD]=$typed
        COMPREPLY=()
        _complete_cellrig
        for word in "${COMPREPLY[@]}"; do
          [[ $word == @files ]] || found+=("$word")
        done
        # With no word to offer, the shell completes files by itself.
        [[ -n $BASH_VERSION ]] && compopt -o default
        if [[ $takes_files == *@files* && $typed != -* && ${#found[@]} -gt 0 ]]; then
          [[ -n $BASH_VERSION ]] && compopt -o filenames
          while IFS= read -r word; do
            [[ -z $word || $word == .* ]] || found+=("$word")
          done < <(compgen -f -- "$typed")
        fi
        COMPREPLY=("${found[@]}")
      }
      complete -F _cellrig_with_files -o default cellrig
      """;

  private CompletionScript() {}

  static String of(CommandSpec program) {
    return AutoComplete.bash(program.name(), new CommandLine(withWords(program))) + WITH_FILES;
  }

  /** A copy of a command, whose arguments know their words. */
  private static CommandSpec withWords(CommandSpec command) {
    CommandSpec copy = CommandSpec.create().name(command.name());
    for (OptionSpec option : command.options()) {
      OptionSpec.Builder builder = OptionSpec.builder(option.names()).hidden(option.hidden());
      if (option.arity().max() > 0) {
        builder
            .type(String.class)
            .paramLabel(option.paramLabel())
            .completionCandidates(words(command, option));
      }
      copy.addOption(builder.build());
    }
    for (PositionalParamSpec place : command.positionalParameters()) {
      copy.addPositional(
          PositionalParamSpec.builder()
              .index(place.index())
              .paramLabel(place.paramLabel())
              .completionCandidates(words(command, place))
              .build());
    }
    command
        .subcommands()
        .forEach((name, sub) -> copy.addSubcommand(name, withWords(sub.getCommandSpec())));
    return copy;
  }

  private static List<String> words(CommandSpec command, ArgSpec argument) {
    String label = argument.paramLabel();
    Stream<String> words =
        switch (label) {
          case "SCENARIO" -> namesOrFiles(Library.SCENARIOS);
          case "DEVICE" -> namesOrFiles(Library.DEVICES);
          case "BENCH" -> namesOrFiles(Library.BENCHES);
          case "SUITE" -> namesOrFiles(Library.SUITES);
          case "SPEC" -> namesOrFiles(Library.SPECIFICATIONS);
          case "COMMAND" -> command.root().subcommands().keySet().stream();
          case "SHELF" -> Arrays.stream(Library.values()).map(Library::folder);
          case "KIND" -> Arrays.stream(FileKind.values()).map(FileKind::label);
          case "ANALYSIS" -> Analyses.all().stream().map(Analysis::name);
          case "NAME" ->
              command.userObject() instanceof NewCommand
                  ? Arrays.stream(Library.values()).flatMap(CompletionScript::names)
                  : Stream.empty();
          default -> label.contains("|") ? Arrays.stream(label.split("\\|", -1)) : Stream.empty();
        };
    return words.toList();
  }

  private static Stream<String> namesOrFiles(Library shelf) {
    return Stream.concat(names(shelf), Stream.of(FILES));
  }

  private static Stream<String> names(Library shelf) {
    return shelf.entries().stream().map(Library.Entry::name);
  }
}
