package hamcomp.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hamcomp.input.census.Claim;
import hamcomp.input.census.Lcf;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ClaimsTest {
  static final List<String> LINES =
      List.of(
          "! 14 1: [5,-5]^7\n",
          "# 10 1:\n",
          "4608 3:12 ? 24 16\n",
          "{\"n\":8,\"index\":2,\"status\":\"bounded\",\"kappa\":2,\"undecided\":[8,4],\"classes\":[{\"n\":1}]}\n",
          "n,index,status,kappa,undecided,lcf\n14,1,exact,7,[],\"[5,-5]^7\"\n");

  private static Claim claim(String text) throws IOException {
    return Reading.claims(Reading.textInput("in", text)).only().read();
  }

  @Test
  void eachKindOfLine() throws IOException {
    Claim heawood = new Claim(14, 1, true, 7, List.of(), Lcf.parse("[5,-5]^7"));
    assertThat(claim(LINES.get(0))).isEqualTo(heawood);
    assertThat(claim(LINES.get(1))).isEqualTo(new Claim(10, 1, true, 0, List.of(), null));
    assertThat(claim(LINES.get(2))).isEqualTo(new Claim(4608, 3, false, 12, List.of(24, 16), null));
    assertThat(claim(LINES.get(3))).isEqualTo(new Claim(8, 2, false, 2, List.of(8, 4), null));
    assertThat(claim(LINES.get(4))).isEqualTo(heawood);
    assertThat(claim("Index;N;Kappa;Status;LCF\n1;14.0;7.0;exact;[5,-5]^7")).isEqualTo(heawood);
    assertThat(claim("? 10 1:")).isEqualTo(new Claim(10, 1, false, 0, List.of(), null));
    assertThat(claim("! 16 1: kappa 4")).isEqualTo(new Claim(16, 1, true, 4, List.of(), null));
  }

  @Test
  void aCodeOfTheWrongOrderIsForTheAuditToRefute() throws IOException {
    assertThat(claim("! 16 1: [5,-5]^7").order()).isEqualTo(16);
  }

  @Test
  void titlesAndCommentsChangeNothing() throws IOException {
    for (String line : LINES) {
      assertThat(
              claim(
                  "\ufeffCompression factors\r\n# 2 columns\r\n\r\n" + line.replace("\n", " \r\n")))
          .isEqualTo(claim(line));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "24 1:4",
        "24 1:4 ! 8",
        "24 0:4 !",
        "! 14 1:",
        "! 14 1: [5,-5",
        "# 14 1: [5,-5]^7",
        "error 5 1:",
        "error - -:",
        "{\"n\":8,\"index\":2,\"status\":\"exact\",\"kappa\":2",
        "{\"n\":8,\"index\":2,\"status\":\"exact\",\"kappa\":2.5}",
        "{\"n\":8,\"index\":2,\"status\":\"error\"}",
        "#N/A",
        "IheA@GUAo"
      })
  void aBadLineIsAnErrorAndReadingGoesOn(String line) throws IOException {
    List<Entry<Claim>> entries =
        Reading.claims(Reading.textInput("in", "4 1:4 !\n" + line + "\n6 1:6 !\n")).items();
    assertThat(entries).hasSize(3);
    assertThatThrownBy(entries.get(1)::read).hasMessageStartingWith("in:2: ");
    assertThat(entries.get(2).read().kappa()).isEqualTo(6);
  }
}
