package patternkeep.view.hud;

import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.scenes.scene2d.ui.HorizontalGroup;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.utils.Align;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import patternkeep.fonts.UnicodeCharacters;
import patternkeep.input.InputAction;
import patternkeep.io.SpellChecker;
import patternkeep.level.Scenery;
import patternkeep.rules.HasTextId;
import patternkeep.rules.physics.Body;
import patternkeep.view.art.Colours;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.GameServices;
import patternkeep.view.ui.UiTheme;

/** Shows the text of the sign where the player stands, with the keys that are bound now. */
public final class SignTextBanner extends Table {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{([^{}]*)}");
    /** The text stays this long after the player leaves, so that a running player can read it. */
    private static final float LINGER_SECONDS = 1.5f;

    private static final float MAX_WIDTH_EMS = 62;
    private static final int MAX_WORD_LENGTH = 24;

    private final GameServices services;
    private final List<Scenery.Sign> signs;
    private final Supplier<Body> player;
    private final float maxWidth;
    private String shownText = "";
    private float secondsLeft;

    /** {@code margins} is the width in pixels that it leaves free for other widgets. */
    public SignTextBanner(GameServices services, List<Scenery.Sign> signs, Supplier<Body> player, float margins) {
        this.services = services;
        this.signs = signs;
        this.player = player;
        UiTheme theme = services.theme();
        maxWidth = theme.clampedWidth(MAX_WIDTH_EMS) - margins;
        setBackground(theme.background(Colours.withOpacity(Colours.NIGHT, 0.85f), Colours.STONE, 1));
        pad(theme.gap(8), theme.gap(14), theme.gap(8), theme.gap(14));
        getColor().a = 0;
    }

    @Override
    public void act(float seconds) {
        Body body = player.get();
        secondsLeft -= seconds;
        String text = shownText;
        for (int i = 0; i < signs.size(); i++) {
            Scenery.Sign sign = signs.get(i);
            if (sign.zone().contains(body.x(), body.y())) {
                text = sign.text();
                secondsLeft = LINGER_SECONDS;
            }
        }
        if (!text.equals(shownText)) {
            shownText = text;
            clearChildren();
            HorizontalGroup words = wordsOf(text);
            add(words).width(balancedWidth(words));
        }
        getColor().a = MathUtils.clamp(secondsLeft * 4, 0, 1);
        super.act(seconds);
    }

    /** A width that makes all lines about equally long, so that no word is alone on the last line. */
    private float balancedWidth(HorizontalGroup words) {
        float room = maxWidth - getPadX();
        float total = words.wrap(false).getPrefWidth();
        words.wrap(true).invalidate();
        int lines = MathUtils.ceil(total / room);
        return Math.min(room, total / Math.max(1, lines) + services.theme().em(lines > 1 ? 3 : 0.1f));
    }

    private HorizontalGroup wordsOf(String text) {
        UiTheme theme = services.theme();
        HorizontalGroup words = new HorizontalGroup().wrap().center().rowAlign(Align.center);
        words.wrapSpace(theme.gap(3));
        for (String piece : piecesOf(text)) {
            // One table for each word keeps a key and the full stop after it on one line.
            Table pieces = new Table().padRight(piece.endsWith(" ") ? theme.em(0.38f) : 0);
            String word = piece.strip();
            int from = 0;
            for (Matcher found = PLACEHOLDER.matcher(word); found.find(); from = found.end()) {
                pieces.add(theme.label(word.substring(from, found.start()), Fonts.Style.BODY, Colours.CHALK));
                InputAction action = HasTextId.find(InputAction.values(), SpellChecker.normalise(found.group(1)))
                        .orElse(InputAction.NONE);
                pieces.add(services.keyCap(action));
            }
            pieces.add(theme.label(word.substring(from), Fonts.Style.BODY, Colours.CHALK));

            words.addActor(pieces);
        }
        return words;
    }

    /** Splits the text wherever a line may end. A piece keeps the space after it. */
    static List<String> piecesOf(String text) {
        String spaced = text.strip().replaceAll("\\s+", " ");
        List<String> pieces = new ArrayList<>();
        int start = 0;
        for (int i = 1; i < spaced.length(); i++) {
            char before = spaced.charAt(i - 1);
            char after = spaced.charAt(i);
            boolean inPlaceholder = spaced.lastIndexOf('{', i - 1) > spaced.lastIndexOf('}', i - 1);
            boolean mayBreak =
                    before == ' ' || UnicodeCharacters.canBreakBetween(before, after) || i - start >= MAX_WORD_LENGTH;
            if (mayBreak && after != ' ' && !inPlaceholder) {
                pieces.add(spaced.substring(start, i));
                start = i;
            }
        }
        pieces.add(spaced.substring(start));
        return pieces;
    }
}
