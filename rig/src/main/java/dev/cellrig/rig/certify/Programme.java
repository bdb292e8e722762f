package dev.cellrig.rig.certify;

import dev.cellrig.reports.conformity.Requirement;
import dev.cellrig.reports.conformity.Specification;
import dev.cellrig.reports.dossier.Dossier;
import dev.cellrig.reports.record.RunFolder;
import dev.cellrig.reports.verdict.RunResult;
import dev.cellrig.reports.verdict.Verdict;
import dev.cellrig.rig.plan.Plan;
import dev.cellrig.rig.resume.Origin;
import dev.cellrig.rig.run.Operator;
import dev.cellrig.rig.run.VirtualRun;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** A specification, with all that it takes to rehearse it. */
public final class Programme {
  private final Specification specification;
  private final List<Procedure> procedures;
  private final Map<String, byte[]> ownFiles;

  Programme(Specification specification, List<Procedure> procedures, Map<String, byte[]> ownFiles) {
    this.specification = specification;
    this.procedures = procedures;
    this.ownFiles = ownFiles;
  }

  public Specification specification() {
    return specification;
  }

  /**
   * Every file that was read. Each test's have a folder, named after the first requirement that
   * asks for it.
   */
  public Map<String, byte[]> inputs() {
    Map<String, byte[]> inputs = new TreeMap<>();
    ownFiles.forEach((path, bytes) -> inputs.put("specification/" + path, bytes));
    for (Procedure procedure : procedures) {
      String first = askingFor(procedure).findFirst().orElseThrow().id();
      procedure
          .plan()
          .inputs()
          .forEach((path, bytes) -> inputs.put("tests/" + first + "/" + path, bytes));
    }
    return inputs;
  }

  private Stream<Requirement> askingFor(Procedure procedure) {
    return specification.requirements().stream()
        .filter(requirement -> requirement.setup().equals(procedure.setup()));
  }

  /**
   * Runs each test on the virtual bench, with the seeds from 1 up as its samples.
   *
   * @param progress gets a line for each run that ends, from any thread
   * @return the worst of the runs' own verdicts, apart from their checks
   */
  public Verdict rehearseIn(Dossier dossier, Consumer<String> progress) throws IOException {
    record Job(Plan plan, int seed, RunFolder folder) {}
    List<Job> jobs = new ArrayList<>();
    for (Procedure procedure : procedures) {
      int samples = askingFor(procedure).mapToInt(Requirement::samples).max().orElseThrow();
      for (int seed = 1; seed <= samples; seed++) {
        jobs.add(new Job(procedure.plan(), seed, dossier.newRun(procedure.plan().id())));
      }
    }
    return jobs.parallelStream()
        .map(
            job -> {
              try {
                Origin.write(job.plan.request(), job.folder);
                RunResult result =
                    new VirtualRun(job.plan, job.seed, false, Operator.ABSENT).recordIn(job.folder);
                progress.accept(job.folder.path().getFileName() + ", seed " + job.seed);
                return result.runVerdict();
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
            })
        .reduce(Verdict.PASS, Verdict::worst);
  }
}
