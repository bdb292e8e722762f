package dev.cellrig.scenarios.profile;

import static dev.cellrig.scenarios.Examples.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cellrig.scenarios.Examples;
import dev.cellrig.scenarios.Folder;
import dev.cellrig.scenarios.Slips;
import dev.cellrig.scenarios.input.Inputs;
import dev.cellrig.scenarios.input.Problems;
import dev.cellrig.scenarios.input.Source;
import dev.cellrig.scenarios.steps.Micros;
import dev.cellrig.scenarios.units.Dimension;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProfileFileTest {
  private final Folder folder;
  private Problems problems = new Problems();

  ProfileFileTest(@TempDir Path path) {
    folder = new Folder(path);
  }

  private Profile read(String csv, String... column) {
    problems = new Problems();
    Source source = folder.write("p.csv", csv.replace('⏎', '\n'));
    return Folder.whole(
        problems,
        () ->
            ProfileFile.read(
                source, Stream.of(column).findFirst().map(Examples::text), new Inputs(), problems));
  }

  private static List<String> segments(Profile profile) {
    return IntStream.range(0, profile.segments())
        .mapToObj(i -> profile.level(i) + " to " + Micros.seconds(profile.endMicros(i)))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Time / s,Current / A⏎0,-1.5⏎30,2⏎90,0",
        "time (min), current (mA)⏎0, -1500⏎0.5, 2e3⏎1.5, 0⏎",
        "TIME_MS,CURRENT / MA⏎0,-1500⏎30000,2000⏎90000,0",
        "I [A],t [ms]⏎-1.5,0⏎2,30000⏎0,90000",
        "time_s,current_A⏎100,−1.5⏎130,+2⏎190,0",
        "Duration / s,Current / A⏎30,-1.5⏎0,7⏎60,2",
        "Time / s;Current / A⏎0;-1,5⏎30;2⏎90;0⏎# version 2, final",
        "Time / s,Current / A⏎0,-1.5⏎30,2⏎90,0⏎# checked; version 2",
        "Time / s\tCurrent / A⏎0\t-1,5⏎30\t2⏎90\t0",
        "Time / s|Current / A⏎0|-1.5⏎30|2⏎90|0",
        "\"Time / s\",\"Current / A\"⏎\"0\",\"-1.5\"⏎\"30\",\"2\"⏎\"90\",\"0\"",
        "Note,Time / s,Current / A⏎a,0,-1.5⏎b,30,2⏎\"end; off\",90,0",
        "My drive; lap 2⏎⏎Time / s,Current / A,,⏎0,-1.5,,⏎,,⏎#15,9⏎30,2⏎90,0",
        "# Time [s],Current [A]⏎0,-1.5⏎30,-1.5⏎30,2⏎90,2",
        "Time,Current⏎[min],[mA]⏎0,-1500⏎0.5,2000⏎1.5,0",
        "Time / s,Current / A⏎s,-⏎0,-1.5⏎30,2⏎90,0",
        "Time / s,Current / A⏎0 s,-1.5 A⏎30 s,2A⏎90 s,0",
        "Test Time / s,Voltage / V,Current / A⏎0,4,0⏎30,3.9,-1.5⏎90,4.1,2"
      })
  void everyLayoutGivesTheSameSegments(String csv) {
    Profile profile = read(csv);
    assertThat(segments(profile)).containsExactly("-1.5 to 30.0", "2.0 to 90.0");
    assertThat(profile.dimension()).isEqualTo(Dimension.CURRENT);
  }

  @Test
  void twoBareColumnsAreSecondsAndPlainLevelsWithANote() {
    Profile profile = read("0,1⏎5,0");
    assertThat(segments(profile)).containsExactly("1.0 to 5.0");
    assertThat(profile.dimension()).isEqualTo(Dimension.NUMBER);
    assertThat(problems.notes()).singleElement().asString().contains("read as seconds");
  }

  @Test
  void theColumnKeyChoosesAmongSeveralLoads() {
    String csv = "Time / s,Current / A,Power / kW⏎0,1,2⏎5,0,0";
    refusal(() -> read(csv)).contains("name it with the step's \"column\" key");
    assertThat(segments(read(csv, "power"))).containsExactly("2000.0 to 5.0");
    assertThat(segments(read(csv, "Current / A"))).containsExactly("1.0 to 5.0");
    refusal(() -> read(csv, "Powr / kW")).contains("did you mean \"Power / kW\"?");
    refusal(() -> read(csv, "time")).contains("this is the time column");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      t/s,I/A⏎0,1⏎5,x⏎9,0 | p.csv:3:3: expected a number, but found "x"
      t/s,I/A⏎0,1⏎⏎⏎55,NaN | p.csv:5:4: expected a number
      t/s,I/A⏎#DIV/0!,1⏎5,2⏎9,0 | p.csv:2:1: expected a number, but found "#DIV/0!"
      t/s,I/A⏎0,1⏎#N/A,2⏎9,0 | p.csv:3:1: expected a number
      t/s,I/A⏎0,1⏎,2⏎9,0 | p.csv:3:1: this cell is empty
      t/s,I/A⏎0,1⏎5⏎9,0 | p.csv:3:1: this row ends before column 2
      t/s,I/A⏎0,1,5⏎9,0 | p.csv:2:5: this row has more cells than the header
      t/s,I/A⏎0,1⏎9,2⏎5,0 | p.csv:4:1: time goes back here
      Duration/s,I/A⏎5,1⏎-1,2 | p.csv:3:1: a duration cannot be negative
      t/s;I/A⏎0;0,5⏎1.200;0 | p.csv:3:1: "1.200" and "0,5" on line 2 differ in their decimal mark
      t/s,I/A⏎0,1⏎"1,200",0 | without a thousands separator
      t/s,I/A⏎0,500 mA⏎9,0 | is not in its column's unit
      t/s,I/A⏎min,A⏎0,1⏎9,0 | p.csv:2:1: the heading above names another unit
      t/s,I/A⏎0,1e300⏎9,0 | too large
      t/days,I/A⏎0,1⏎400,0 | limit of one year
      t/V,I/A⏎0,1⏎9,0 | the time column needs a unit of time
      Time (Std),I/A⏎0,1⏎9,0 | p.csv:1:1: the time column needs a unit of time
      Zeit,Strom⏎0,1⏎9,0 | found no time column
      t/s,I/A⏎0,1 | the profile lasts no time
      t/s,I/A⏎0,"1⏎9,0 | look for a stray or missing quote
      """)
  void refusalGivesThePlaceAndTheCause(String csv, String message) {
    refusal(() -> read(csv)).contains(message);
  }

  @Test
  void badRowsAreReportedTogetherUpToALimit() {
    refusal(() -> read("t/s,I/A⏎0,x⏎1,1⏎99,1⏎3,1⏎4,1⏎5,y"))
        .hasLineCount(3)
        .contains(":2:3:", ":5:1:", ":7:3:");
    refusal(() -> read("t/s,I/A⏎" + "0,x⏎".repeat(500)))
        .hasLineCount(21)
        .contains("limit of 20 bad rows");
  }

  @Test
  void bytesRowsAndColumnsHaveLimits() {
    refusal(() -> read(" ".repeat((32 << 20) + 1))).contains("limit of 32 MB");
    refusal(() -> read("t/s,I/A⏎" + "0,1\n".repeat(1_000_001)))
        .contains("p.csv:1000002:1", "limit of 1000000 rows");
    refusal(() -> read("1,".repeat(1001) + "1")).contains("limit of 1000 columns");
  }

  @Test
  void aSlipNeverLosesARowUnnoticed() {
    SplittableRandom random = new SplittableRandom(6);
    int read = 0;
    for (int i = 0; i < 1500; i++) {
      String header = "Duration / s,Current / A\n";
      String rows = "10,-1.5\n20,2.25\n30,0.5\n40,-3\n";
      boolean inRows = i % 3 > 0;
      String csv = inRows ? header + Slips.in(rows, random) : Slips.in(header + rows, random);
      Optional<Profile> profile = Slips.readOrRefused(csv, () -> read(csv));
      if (inRows && profile.isPresent() && !csv.contains("\"")) {
        read++;
        long lasting = csv.lines().filter(line -> line.matches("\\s*[0.]*[1-9].*")).count();
        assertThat(profile.get().segments()).as(csv).isEqualTo(lasting);
      }
    }
    assertThat(read).isGreaterThan(30);
  }
}
