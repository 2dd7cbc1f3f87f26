package monty.grader.intake;

import static org.assertj.core.api.Assertions.assertThat;

import java.text.Normalizer;
import monty.grader.result.Student;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.AlphaChars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.NotEmpty;

class DownloadNameTest {
  @Property(seed = "1")
  void recoversAnyCanvasName(
      @ForAll @AlphaChars @NotEmpty String name,
      @ForAll boolean late,
      @ForAll @IntRange int id,
      @ForAll @NotEmpty String file) {
    DownloadName parsed =
        DownloadName.parse(name + (late ? "_LATE_" : "_") + id + "_77_" + file, false)
            .orElseThrow();
    assertThat(parsed)
        .isEqualTo(new DownloadName(new Student(name, "" + id, name + "_" + id), file));
  }

  @Property(seed = "2")
  void recoversAnyMoodleName(@ForAll @NotEmpty String name, @ForAll @IntRange int id) {
    Student student =
        DownloadName.parse(name + "_" + id + "_assignsubmission_file_", true)
            .orElseThrow()
            .student();
    assertThat(student.name()).isEqualTo(Normalizer.normalize(name, Normalizer.Form.NFC));
    assertThat(student.id()).isEqualTo("" + id);
  }
}
