package patternkeep.view.lessons.widgets;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.scenes.scene2d.InputEvent;
import com.badlogic.gdx.scenes.scene2d.ui.Widget;
import com.badlogic.gdx.scenes.scene2d.utils.ClickListener;
import java.util.List;
import patternkeep.learn.lessons.model.LessonText.Span;
import patternkeep.learn.lessons.model.LessonText.Style;
import patternkeep.view.art.Colours;
import patternkeep.view.lens.panes.PanePainter;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.GameServices;
import patternkeep.view.ui.UiTheme;

/** Shows one paragraph, wrapped to a fixed width. A click on a link opens it in the browser. */
final class ParagraphWidget extends Widget {
    private static final float ITALIC_SLANT = 0.2f;

    private final GameServices services;
    private final PanePainter painter;
    private final ParagraphLayout lines;
    private final float maxWidth;
    private final boolean compact;

    ParagraphWidget(GameServices services, List<Span> spans, float maxWidth, boolean compact) {
        this.services = services;
        this.maxWidth = maxWidth;
        this.compact = compact;
        painter = new PanePainter(services);
        lines = new ParagraphLayout(spans, maxWidth, span -> painter.textWidth(span.text(), fontOf(span)));
        if (spans.stream().anyMatch(span -> !span.link().isEmpty())) {
            addListener(new LinkListener());
        }
    }

    static int lineHeight(UiTheme theme, boolean compact) {
        return theme.em(compact ? 1.15f : 1.3f);
    }

    ParagraphLayout lines() {
        return lines;
    }

    private Fonts.Style fontOf(Span span) {
        if (span.has(Style.CODE)) {
            return Fonts.Style.MONO;
        } else if (span.has(Style.STRONG)) {
            return compact ? Fonts.Style.SMALL : Fonts.Style.BOLD;
        }
        return compact ? Fonts.Style.COMPACT : Fonts.Style.BODY;
    }

    private static Color colourOf(Span span) {
        if (!span.link().isEmpty()) {
            return Colours.SKY;
        } else if (span.has(Style.CODE)) {
            return Colours.ICE;
        }
        return span.has(Style.STRONG) ? Colours.GOLD : Colours.CHALK;
    }

    @Override
    public void draw(Batch batch, float opacity) {
        UiTheme theme = services.theme();
        int lineHeight = lineHeight(theme, compact);
        float topInWindow = localToStageCoordinates(new Vector2(0, getHeight())).y;
        for (ParagraphLayout.Piece piece : lines.pieces()) {
            float lineTop = topInWindow - piece.line() * lineHeight;
            if (lineTop > 0 && lineTop - lineHeight < getStage().getHeight()) {
                draw(batch, piece, getTop() - (piece.line() + 0.5f) * lineHeight);
            }
        }
    }

    private void draw(Batch batch, ParagraphLayout.Piece piece, float y) {
        UiTheme theme = services.theme();
        Span span = piece.span();
        float x = getX() + piece.x();
        float textY = y - (span.has(Style.CODE) && !compact ? theme.em(0.08f) : 0);
        if (span.has(Style.EMPHASIS)) {
            drawSlanted(batch, span, x, textY);
        } else {
            painter.drawText(span.text(), fontOf(span), x, textY, colourOf(span));
        }
        if (!span.link().isEmpty()) {
            painter.fill(x, y - theme.em(0.55f), piece.width(), theme.gap(1), colourOf(span));
        }
        if (span.has(Style.STRIKETHROUGH)) {
            painter.fill(x, y - theme.em(0.12f), piece.width(), theme.gap(2), colourOf(span));
        }
    }

    /** Slanting the upright letters works for every alphabet, also for one that has no italic font. */
    private void drawSlanted(Batch batch, Span span, float x, float y) {
        Matrix4 upright = batch.getTransformMatrix().cpy();
        Matrix4 slant = new Matrix4();
        slant.val[Matrix4.M01] = ITALIC_SLANT;
        slant.val[Matrix4.M03] = -ITALIC_SLANT * y;
        batch.setTransformMatrix(upright.cpy().mul(slant));
        painter.drawText(span.text(), fontOf(span), x, y, colourOf(span));
        batch.setTransformMatrix(upright);
    }

    @Override
    public float getPrefWidth() {
        return maxWidth;
    }

    @Override
    public float getPrefHeight() {
        return (float) lines.lineCount() * lineHeight(services.theme(), compact);
    }

    private final class LinkListener extends ClickListener {
        @Override
        public void clicked(InputEvent event, float x, float y) {
            int line = (int) ((getHeight() - y) / lineHeight(services.theme(), compact));
            lines.linkAt(line, x).ifPresent(address -> {
                services.log("link " + address);
                if (!Gdx.net.openURI(address)) {
                    Gdx.app.getClipboard().setContents(address);
                    services.showNotice("The browser did not open. The address is copied. Paste it into your browser.");
                }
            });
        }
    }
}
