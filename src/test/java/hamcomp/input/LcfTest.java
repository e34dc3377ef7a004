package hamcomp.input;

import static org.assertj.core.api.Assertions.assertThat;

import hamcomp.input.census.Lcf;
import hamcomp.input.graphs.LabelledGraph;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LcfTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          [5,-5]^7            | [5,-5]^7
          [5,-5]7             | [5,-5]^7
          [ +5, −5 ] ^ 7      | [5,-5]^7
          [5,–5]^{7}          | [5,-5]^7
          $[5,-5]^{15}$       | [5,-5]^15
          [5,-5]¹⁵            | [5,-5]^15
          LCF [5,-5]**7       | [5,-5]^7
          ([5,-5],7)          | [5,-5]^7
          [5;-]^7             | [5,-5]^7
          [2,9,-2;-]^4        | [2,9,-2,2,-9,-2]^4
          4^8                 | [4]^8
          ([-4],8)            | [4]^8
          [3,3,3,3,3,3]       | [3,3,3,3,3,3]^1
          """)
  void everySpellingIsReadAloneAndInAFile(String spelling, String plain) throws IOException {
    assertThat(Lcf.parse(spelling)).hasToString(plain);
    assertThat(Reading.graphs(spelling).only().read().graph())
        .isEqualTo(Lcf.parse(plain).toGraph());
  }

  @Test
  void censusLinesKeepTheirIndicesAndOneWithoutAGraphIsReported() {
    Reading<LabelledGraph> reading =
        Reading.graphs("# 10 1:\n! 20 2: [9,-9,5,-5]^5\n? 14 7: [5,-5]^7\n");
    assertThat(reading.headings()).containsExactly("20:2", "14:7");
    assertThat(reading.notices()).singleElement().asString().contains("in:1", "skipped '# 10 1:'");
  }
}
