package dev.cellrig.reports.print;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.apache.fontbox.FontBoxFont;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.font.CIDFontMapping;
import org.apache.pdfbox.pdmodel.font.FontMapper;
import org.apache.pdfbox.pdmodel.font.FontMapping;
import org.apache.pdfbox.pdmodel.font.PDCIDSystemInfo;
import org.apache.pdfbox.pdmodel.font.PDFontDescriptor;

/**
 * The report's fonts. Left to itself, PDFBox reads every font on the machine and leaves a cache in
 * the user's home.
 */
final class BundledFonts implements FontMapper {
  static final String FAMILY = "DejaVu Sans Condensed";

  private final TrueTypeFont regular;

  BundledFonts() {
    try (InputStream in = open(false)) {
      regular = new TTFParser().parse(new RandomAccessReadBuffer(in));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static InputStream open(boolean bold) {
    return requireNonNull(
        BundledFonts.class.getResourceAsStream(
            "/net/sf/jasperreports/fonts/dejavu/DejaVuSansCondensed"
                + (bold ? "-Bold.ttf" : ".ttf")));
  }

  @Override
  public FontMapping<TrueTypeFont> getTrueTypeFont(String name, PDFontDescriptor descriptor) {
    return new FontMapping<>(regular, true);
  }

  @Override
  public FontMapping<FontBoxFont> getFontBoxFont(String name, PDFontDescriptor descriptor) {
    return new FontMapping<>(regular, false);
  }

  @Override
  public CIDFontMapping getCIDFont(
      String name, PDFontDescriptor descriptor, PDCIDSystemInfo system) {
    return new CIDFontMapping(null, regular, true);
  }
}
