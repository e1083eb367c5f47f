package patternkeep.view.hud;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SignTextBannerTest {
    @Test
    void aLineMayEndAtASpaceButNotBeforeAFullStop() {
        assertThat(SignTextBanner.piecesOf(" Jump  with\n{jump}. ")).containsExactly("Jump ", "with ", "{jump}.");
    }

    @Test
    void chineseBreaksBetweenCharactersAndKeepsPunctuationWithThem() {
        assertThat(SignTextBanner.piecesOf("按{jump}跳「墙」。")).containsExactly("按", "{jump}", "跳", "「墙」。");
    }

    @Test
    void aVeryLongWordIsSplitButNeverInsideAPlaceholder() {
        String start = "x".repeat(20) + "{next-weapon}";
        assertThat(SignTextBanner.piecesOf(start + "yy")).containsExactly(start, "yy");
    }
}
