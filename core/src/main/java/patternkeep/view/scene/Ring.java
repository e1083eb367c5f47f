package patternkeep.view.scene;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.MathUtils;
import patternkeep.rules.damage.GlassShield;
import patternkeep.rules.damage.Shield;
import patternkeep.view.art.Ink;

/** One shield around its wearer: a line, square plates, diamonds, or six panes of glass. */
record Ring(Brush brush, int x, int y, int radius, boolean pulsing, int tick) {
    private static final int PANES = 6;

    void draw(Shield shield) {
        Color colour = pulsing ? Ink.CHALK : ShieldLook.of(shield).colour();
        switch (shield.kind().look()) {
            case FLAT -> drawPlates(colour);
            case MIRROR -> drawDiamonds(colour);
            case GLASS -> drawPanes(colour, wearOf(shield));
            default -> drawLine(pulsing ? Ink.ICE : Ink.SKY, Ink.ICE, radius, pulsing ? 2 : 1);
        }
    }

    /** A king's ward lets nothing through, and is the only ring that is doubled. */
    void drawWard() {
        drawLine(Ink.GOLD, Ink.CHALK, radius, 2);
        drawLine(Ink.AMBER, Ink.GOLD, radius + 5, pulsing ? 2 : 1);
        brush.plain();
        for (int lock = 0; lock < PANES; lock++) {
            float turn = (float) lock / PANES + tick * 0.001f;
            brush.batch()
                    .draw(brush.sprites().still("mini-lock"), across(turn, radius + 3) - 3f, up(turn, radius + 3) - 3f);
        }
    }

    private static float wearOf(Shield shield) {
        return shield instanceof GlassShield glass ? 1 - (float) glass.left() / Math.max(1, glass.full()) : 0;
    }

    private void drawLine(Color colour, Color glintColour, int reach, int thickness) {
        int dots = reach * 7;
        for (int dot = 0; dot < dots; dot++) {
            float turn = (float) dot / dots;
            float glint = Math.max(0, MathUtils.sin(turn * 2 * MathUtils.PI2 + tick * 0.05f + reach));
            brush.tint(glint > 0.8f ? glintColour : colour, pulsing ? 1 : 0.55f + glint * 0.4f);
            brush.box(across(turn, reach), up(turn, reach), thickness, thickness);
        }
    }

    private void drawPlates(Color colour) {
        brush.tint(colour, 0.9f);
        for (int plate = 0; plate < radius; plate++) {
            float turn = (float) plate / radius;
            brush.box(across(turn, radius) - 1, up(turn, radius) - 1, 3, 3);
        }
    }

    private void drawDiamonds(Color colour) {
        int diamonds = radius * 2 / 3;
        for (int diamond = 0; diamond < diamonds; diamond++) {
            float turn = (float) diamond / diamonds - tick * 0.001f;
            brush.tint(colour, 0.9f);
            for (int row = -2; row <= 2; row++) {
                int half = 2 - Math.abs(row);
                brush.box(across(turn, radius) - half, up(turn, radius) + row, 2 * half + 1, 1);
            }
            brush.tint(Ink.CHALK, 1);
            brush.box(across(turn, radius), up(turn, radius), 1, 1);
        }
    }

    /** Pane after pane cracks as the glass wears. */
    private void drawPanes(Color colour, float wear) {
        int reach = radius * 13 / 12;
        for (int pane = 0; pane < PANES; pane++) {
            float from = (pane + 0.5f) / PANES;
            float to = (pane + 1.5f) / PANES;
            boolean cracked = pane * 5 % PANES < wear * PANES;
            for (int dot = 0; dot < reach; dot++) {
                float along = (float) dot / reach;
                int left = Math.round(MathUtils.lerp(across(from, reach), across(to, reach), along));
                int bottom = Math.round(MathUtils.lerp(up(from, reach), up(to, reach), along));
                brush.tint(dot < 2 ? Ink.CHALK : colour, cracked ? 0.7f : 0.9f);
                if (!cracked) {
                    brush.box(left, bottom, 2, 2);
                } else if (dot % 6 < 4) {
                    brush.box(left + dot % 3 - 1, bottom + dot / 2 % 3 - 1, 1, 1);
                }
            }
        }
    }

    private int across(float turn, int reach) {
        return x + Math.round(MathUtils.cos(turn * MathUtils.PI2) * reach);
    }

    private int up(float turn, int reach) {
        return y + Math.round(MathUtils.sin(turn * MathUtils.PI2) * reach);
    }
}
