package dev.cellrig.reports.log;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.cellrig.scenarios.input.BadInputException;
import dev.cellrig.scenarios.input.Decoding;
import dev.cellrig.scenarios.input.Position;
import dev.cellrig.scenarios.table.DelimitedRows;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An open log. Whether it is text or a workbook is told by its first bytes. */
final class LogFile implements Closeable {
  private static final int HEAD_BYTES = 1 << 16;
  private static final Map<String, String> OTHER_KINDS =
      Map.of(
          "\u00D0\u00CF\u0011\u00E0", "an old or encrypted Excel workbook; save it as .xlsx or CSV",
          "\u001F\u008B", "compressed with gzip; unpack it first",
          "BIO-LOGIC MODULAR", "BioLogic's binary format; export it as text",
          "NEWARE", "Neware's binary format; export it as CSV or .xlsx",
          "\u0000\u0001\u0000\u0000Standard", "an Access database; export it as CSV or .xlsx",
          "MATLAB ", "a MATLAB file; export it as CSV",
          "PAR1", "a Parquet file; export it as CSV");

  private final Path path;
  private final byte[] head;
  private final @Nullable Workbook workbook;

  LogFile(Path path) throws IOException {
    this.path = path;
    if (Files.exists(path) && !Files.isRegularFile(path)) {
      throw error(
          "this is a pipe or a device, but a log is read more than once; save it to a file first");
    }
    try (InputStream in = Files.newInputStream(path)) {
      head = in.readNBytes(HEAD_BYTES);
    }
    String start = new String(head, 0, Math.min(head.length, 64), ISO_8859_1);
    for (Map.Entry<String, String> kind : OTHER_KINDS.entrySet()) {
      // A title row may begin with the same word, but has no NUL.
      if (start.startsWith(kind.getKey())
          && IntStream.range(0, head.length).anyMatch(i -> head[i] == 0)) {
        throw error("this is " + kind.getValue());
      }
    }
    workbook = start.startsWith("PK\u0003\u0004") ? new Workbook(path) : null;
  }

  Table table(LogOptions options, Remarks remarks) throws IOException, HeaderSearch.NoLogException {
    if (workbook != null) {
      return workbook.table(options, remarks);
    }
    if (options.sheet().isPresent()) {
      remarks.note("this is text and no workbook, so --sheet has no effect");
    }
    Charset charset = options.encoding().orElseGet(() -> Decoding.ofStart(head));
    if (options.encoding().isEmpty() && !charset.name().startsWith("UTF")) {
      remarks.note("this is not UTF-8, so it was read as Windows-1252; --encoding names another");
    }
    HeaderSearch search = new HeaderSearch(options);
    try (DelimitedRows rows = open(charset, ' ')) {
      HeaderSearch.Delimited found =
          search.inText(rows).orElseThrow(() -> search.refusal(path.toString(), false));
      return new Table(
          () -> open(charset, found.separator()), found.header(), found.separator() == ',');
    }
  }

  private DelimitedRows open(Charset charset, char separator) throws IOException {
    Reader in =
        Channels.newReader(
            FileChannel.open(path),
            charset
                .newDecoder()
                .onMalformedInput(CodingErrorAction.REPLACE)
                .onUnmappableCharacter(CodingErrorAction.REPLACE),
            HEAD_BYTES);
    return new DelimitedRows(path.toString(), in, separator);
  }

  private BadInputException error(String message) {
    return new BadInputException(Position.of(path.toString()), message);
  }

  @Override
  public void close() throws IOException {
    if (workbook != null) {
      workbook.close();
    }
  }
}
