package patternkeep.view.editor.model;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import patternkeep.view.ui.MonospaceFont;

class WideCharacterColumnsTest {
    private final IndexedText text = new IndexedText("a盾한あ𠮷b");

    @Test
    void theCaretsColumnIsWhereTheTextBeforeItEnds() {
        for (int offset = 0; offset < text.length(); offset = text.next(offset)) {
            String before = MonospaceFont.toDrawable(text.text().substring(0, offset));
            assertThat(text.columnOf(offset)).isEqualTo(before.length());
        }
        assertThat(text.widestLine()).isEqualTo(9);
    }

    @Test
    void aClickGoesToTheNearerSideOfAWideCharacter() {
        assertThat(text.offsetAt(0, 1.9f)).isEqualTo(1);
        assertThat(text.offsetAt(0, 2.1f)).isEqualTo(2);
    }
}
