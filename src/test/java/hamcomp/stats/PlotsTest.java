package hamcomp.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import hamcomp.oracle.Xml;
import hamcomp.stats.Rays.Ray;
import hamcomp.stats.Sample.Value;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlotsTest {
  private static Sample sample(String name, int... periods) {
    Sample sample = new Sample(name);
    for (int period : periods) {
      sample.add(new Value(600, 600 / period, true));
    }
    return sample;
  }

  @Test
  void raysShowTheShortestPeriodAndLeaveRoomForLabels() {
    assertThat(Rays.of(sample("", 2, 4, 4, 20, 24, 24, 24, 600, 600)))
        .extracting(Ray::period)
        .containsExactly(2, 24, 4);
  }

  @Test
  void writesThreeFiguresWithAPanelForEachSample(@TempDir Path folder) throws IOException {
    try {
      Plots.requireFonts();
    } catch (IOException e) {
      abort(e.getMessage());
    }
    Sample first = sample("<a&b>\u0001", 2, 3, 4);
    first.add(new Value(24, 4, false));
    Sample second = new Sample("no cycles");
    second.add(new Value(0, 0, true));
    List<Path> files = Plots.write(List.of(first, second), folder.resolve("new"));
    assertThat(files).hasSize(6).doesNotHaveDuplicates();
    for (Path file : files) {
      if (file.toString().endsWith(".svg")) {
        assertThat(Xml.texts(Files.readString(file)))
            .containsSubsequence("<a&b>?", "no cycles")
            .anyMatch(text -> text.matches("4 graphs, 1 .*bound.*"));
      } else {
        BufferedImage image = ImageIO.read(file.toFile());
        assertThat(hasData(image, 0)).isTrue();
        assertThat(hasData(image, 1)).isTrue();
      }
    }
    String scatter = Files.readString(folder.resolve("new/kappa.svg"));
    assertThat(Xml.texts(scatter)).contains("n/2", "n/3", "n/4");
    // The dots of the exact values are the only curved outlines.
    assertThat(Xml.elements(scatter, "path"))
        .filteredOn(path -> path.getAttributes().getNamedItem("d").getNodeValue().contains("C"))
        .hasSize(4);
  }

  private static boolean hasData(BufferedImage image, int panel) {
    int width = image.getWidth() / 2;
    int[] pixels = image.getRGB(panel * width, 0, width, image.getHeight(), null, 0, width);
    return Arrays.stream(pixels).anyMatch(pixel -> pixel == 0xFF0072B2);
  }
}
