package patternkeep.view.lens.panes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class DiagramColumnLayoutTest {
    @Test
    void aWideDiagramKeepsBothEndsOfItsArrowInViewOrElseTheTip() {
        List<Float> widths = Collections.nCopies(10, 100f);

        SequenceDiagramColumns near = SequenceDiagramColumns.fit(widths, 450, 20, 5, 7);
        assertThat(List.of(near.first(), near.end())).containsExactly(4, 8);
        assertThat(near.centres()).isSorted().startsWith(0f).endsWith(450f);
        assertThat(SequenceDiagramColumns.fit(widths, 450, 20, 0, 9).shows(9)).isTrue();
        assertThat(SequenceDiagramColumns.fit(widths, 450, 20, 9, 0).shows(0)).isTrue();
        assertThat(SequenceDiagramColumns.fit(widths, 50, 20, 2, 3).shows(3))
                .as("narrower than one column")
                .isTrue();
    }
}
