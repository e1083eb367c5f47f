package patternkeep.fonts;

import java.lang.Character.UnicodeScript;
import java.util.Set;

/** What the window needs to know about a character, whichever font draws it. */
public final class UnicodeCharacters {
    /** Latin, Greek, Cyrillic and Armenian come before this. */
    private static final int FIRST_HEBREW = 0x0590;
    /** Every script from Hebrew to here needs shaping, and so does its punctuation. */
    private static final int LAST_MYANMAR = 0x109f;

    private static final String NOT_AT_LINE_START = "、。，．：；！？）］｝〕〉》」』】〗ー々・ゝゞぁぃぅぇぉっゃゅょァィゥェォッャュョ…”’,.:;!?)]}%";
    private static final String NOT_AT_LINE_END = "（［｛〔〈《「『【〖“‘([{";

    private UnicodeCharacters() {}

    /**
     * Whether text is right when this character is drawn alone, to the right of the one before it. That is false for
     * scripts whose letters join, change places or run from right to left. libGDX also cannot draw past U+FFFF.
     */
    public static boolean isSupported(int codePoint) {
        if (codePoint < FIRST_HEBREW) {
            return true;
        }
        boolean isPartOfKoreanSyllable =
                isIn(codePoint, 0x1100, 0x11ff) || isIn(codePoint, 0xa960, 0xa97f) || isIn(codePoint, 0xd7b0, 0xd7ff);
        return codePoint > LAST_MYANMAR
                && Character.isBmpCodePoint(codePoint)
                && !isPartOfKoreanSyllable
                && SimpleScripts.ALL.contains(UnicodeScript.of(codePoint));
    }

    /** Spaces, control characters and variation selectors have nothing to show. */
    public static boolean needsNoGlyph(int codePoint) {
        return Character.isSpaceChar(codePoint)
                || Character.isISOControl(codePoint)
                || (Character.getType(codePoint) == Character.FORMAT && Character.isBmpCodePoint(codePoint))
                || isIn(codePoint, 0xfe00, 0xfe0f);
    }

    /** How many cells it fills in fixed-width text: 2 for Chinese, Japanese and Korean, otherwise 1. */
    public static int cells(int codePoint) {
        boolean isKorean = isIn(codePoint, 0xac00, 0xd7a3);
        return isKorean || isChineseOrJapanese(codePoint) ? 2 : 1;
    }

    /** Whether a line may end between two characters that are not spaces. Korean has spaces, so it breaks there. */
    public static boolean canBreakBetween(int before, int after) {
        return (isChineseOrJapanese(before) || isChineseOrJapanese(after))
                && NOT_AT_LINE_END.indexOf(before) < 0
                && NOT_AT_LINE_START.indexOf(after) < 0;
    }

    private static boolean isChineseOrJapanese(int codePoint) {
        return isIn(codePoint, 0x2e80, 0xa4cf)
                || isIn(codePoint, 0xf900, 0xfaff)
                || isIn(codePoint, 0xfe30, 0xfe6f)
                || isIn(codePoint, 0xff01, 0xff60)
                || isIn(codePoint, 0xffe0, 0xffe6);
    }

    private static boolean isIn(int codePoint, int first, int last) {
        return codePoint >= first && codePoint <= last;
    }

    /** A class of its own, so that Java loads its large table of scripts only when it is needed. */
    private static final class SimpleScripts {
        static final Set<UnicodeScript> ALL = Set.of(
                UnicodeScript.COMMON,
                UnicodeScript.INHERITED,
                UnicodeScript.LATIN,
                UnicodeScript.GREEK,
                UnicodeScript.CYRILLIC,
                UnicodeScript.ARMENIAN,
                UnicodeScript.GEORGIAN,
                UnicodeScript.HAN,
                UnicodeScript.HIRAGANA,
                UnicodeScript.KATAKANA,
                UnicodeScript.HANGUL,
                UnicodeScript.BOPOMOFO,
                UnicodeScript.YI,
                UnicodeScript.ETHIOPIC,
                UnicodeScript.TIFINAGH,
                UnicodeScript.VAI,
                UnicodeScript.CHEROKEE,
                UnicodeScript.CANADIAN_ABORIGINAL,
                UnicodeScript.RUNIC,
                UnicodeScript.BRAILLE);
    }
}
