package patternkeep.view.ui;

import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import patternkeep.view.art.Colours;

/** Shows notices at the top of the window, such as an error in the settings file. Any thread may add one. */
public final class NoticeBanner implements Consumer<String> {
    private static final float SECONDS_EACH = 7;
    private static final float SECONDS_FOR_SHORT = 2.5f;

    private final Queue<String> waiting = new ConcurrentLinkedQueue<>();
    private final Consumer<String> echo;
    private String shown = "";
    private String shortNotice = "";
    private float secondsLeft;

    /** {@code echo} gets each notice at once. */
    public NoticeBanner(Consumer<String> echo) {
        this.echo = echo;
    }

    @Override
    public void accept(String notice) {
        echo.accept(notice);
        waiting.add(notice);
    }

    /** It takes the place of the previous short notice, and is not echoed. */
    void showShort(String notice) {
        withdraw(shortNotice);
        shortNotice = notice;
        waiting.add(notice);
    }

    void withdraw(String notice) {
        waiting.remove(notice);
        if (shown.equals(notice)) {
            secondsLeft = 0;
        }
    }

    /** Shows the notices one after another. */
    void update(float seconds, Table holder, GameServices services, boolean themeChanged) {
        UiTheme theme = services.theme();
        secondsLeft -= Math.min(seconds, 0.1f);
        String next = secondsLeft > 0 ? shown : Objects.requireNonNullElse(waiting.poll(), "");
        if (secondsLeft <= 0 && !next.isEmpty()) {
            secondsLeft = next.equals(shortNotice) ? SECONDS_FOR_SHORT : SECONDS_EACH;
        }
        if (next.equals(shown) && !themeChanged) {
            return;
        }
        shown = next;
        holder.clearChildren();
        if (!shown.isEmpty()) {
            services.log("notice " + shown);
            String more = waiting.isEmpty() ? "" : "  (" + waiting.size() + " more)";
            Table panel = new Table()
                    .background(theme.background(Colours.NIGHT, Colours.AMBER, 2))
                    .pad(theme.gap(10));
            panel.add(theme.paragraph(shown + more, Fonts.Style.SMALL, Colours.CHALK))
                    .growX();
            holder.top()
                    .add(panel)
                    .width(theme.clampedWidth(shown.equals(shortNotice) ? 26 : 48))
                    .padTop(theme.gap(8));
        }
    }
}
