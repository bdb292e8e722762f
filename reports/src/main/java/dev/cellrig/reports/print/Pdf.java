package dev.cellrig.reports.print;

import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder.FontStyle;
import com.openhtmltopdf.outputdevice.helper.ExternalResourceControlPriority;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import com.openhtmltopdf.svgsupport.BatikSVGDrawer;
import com.openhtmltopdf.util.XRLog;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.FontMappers;
import org.apache.pdfbox.text.PDFTextStripper;

/**
 * Lays a report out on pages. The PDF library is loaded with this class, so other commands start
 * without it.
 */
public final class Pdf {

  static {
    System.setProperty("java.awt.headless", "true");
    XRLog.setLoggingEnabled(false);
    FontMappers.set(new BundledFonts());
  }

  private Pdf() {}

  /** Its fonts are embedded, and it loads no file or URL whatever the page says. */
  public static byte[] of(String xhtml) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    PdfRendererBuilder builder = new PdfRendererBuilder();
    builder.useFont(
        () -> BundledFonts.open(false), BundledFonts.FAMILY, 400, FontStyle.NORMAL, true);
    builder.useFont(
        () -> BundledFonts.open(true), BundledFonts.FAMILY, 700, FontStyle.NORMAL, true);
    builder.useExternalResourceAccessControl(
        (uri, type) -> false, ExternalResourceControlPriority.RUN_BEFORE_RESOLVING_URI);
    builder.useSVGDrawer(new BatikSVGDrawer());
    builder.useReplacementText("\uFFFD");
    builder.withProducer("cellrig");
    builder.withHtmlContent(xhtml, null);
    builder.toStream(out);
    builder.run();
    return out.toByteArray();
  }

  /** The words on its pages; none if it is no PDF. */
  public static String text(byte[] pdf) {
    try (PDDocument document = Loader.loadPDF(pdf)) {
      return new PDFTextStripper().getText(document);
    } catch (IOException e) {
      return "";
    }
  }
}
