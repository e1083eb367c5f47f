package patternkeep.view.scene.creatures;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g2d.TextureRegion;
import com.badlogic.gdx.math.MathUtils;
import patternkeep.rules.damage.GlassShield;
import patternkeep.rules.damage.Shield;
import patternkeep.view.art.Colours;
import patternkeep.view.scene.drawing.SpriteDrawer;

/** Draws one shield around a creature: as a line, square plates, diamonds, or six panes of glass. */
record ShieldRingRenderer(SpriteDrawer drawer, int x, int y, int radius, boolean pulsing, int tick) {
    private static final int PANES = 6;

    void draw(Shield shield) {
        Color colour = pulsing ? Colours.CHALK : ShieldAppearance.of(shield).colour();
        switch (shield.look()) {
            case "flat" -> drawPlates(colour);
            case "mirror" -> drawDiamonds(colour);
            case "glass" -> drawPanes(colour, wearOf(shield));
            default -> drawLine(pulsing ? Colours.ICE : Colours.SKY, Colours.ICE, radius, pulsing ? 2 : 1);
        }
    }

    /** A king's ward blocks all damage, and is drawn as a double ring. */
    void drawWard() {
        drawLine(Colours.GOLD, Colours.CHALK, radius, 2);
        drawLine(Colours.AMBER, Colours.GOLD, radius + 5, pulsing ? 2 : 1);
        drawer.clearTint();
        TextureRegion sprite = drawer.sprites().firstFrame("mini-lock");
        for (int lock = 0; lock < PANES; lock++) {
            float turn = (float) lock / PANES + tick * 0.001f;
            drawer.batch().draw(sprite, xAt(turn, radius + 3) - 3f, yAt(turn, radius + 3) - 3f);
        }
    }

    private static float wearOf(Shield shield) {
        return shield instanceof GlassShield glass
                ? 1 - (float) glass.pointsLeft() / Math.max(1, glass.maxPoints())
                : 0;
    }

    private void drawLine(Color colour, Color glintColour, int reach, int thickness) {
        int dots = reach * 7;
        for (int dot = 0; dot < dots; dot++) {
            float turn = (float) dot / dots;
            float glint = Math.max(0, MathUtils.sin(turn * 2 * MathUtils.PI2 + tick * 0.05f + reach));
            drawer.setTint(glint > 0.8f ? glintColour : colour, pulsing ? 1 : 0.55f + glint * 0.4f);
            drawer.fillRectangle(xAt(turn, reach), yAt(turn, reach), thickness, thickness);
        }
    }

    private void drawPlates(Color colour) {
        drawer.setTint(colour, 0.9f);
        for (int plate = 0; plate < radius; plate++) {
            float turn = (float) plate / radius;
            drawer.fillRectangle(xAt(turn, radius) - 1, yAt(turn, radius) - 1, 3, 3);
        }
    }

    private void drawDiamonds(Color colour) {
        int diamonds = radius * 2 / 3;
        for (int diamond = 0; diamond < diamonds; diamond++) {
            float turn = (float) diamond / diamonds - tick * 0.001f;
            drawer.setTint(colour, 0.9f);
            for (int row = -2; row <= 2; row++) {
                int half = 2 - Math.abs(row);
                drawer.fillRectangle(xAt(turn, radius) - half, yAt(turn, radius) + row, 2 * half + 1, 1);
            }
            drawer.setTint(Colours.CHALK, 1);
            drawer.fillRectangle(xAt(turn, radius), yAt(turn, radius), 1, 1);
        }
    }

    /** More panes are cracked as the shield wears out. */
    private void drawPanes(Color colour, float wear) {
        int reach = radius * 13 / 12;
        for (int pane = 0; pane < PANES; pane++) {
            float from = (pane + 0.5f) / PANES;
            float to = (pane + 1.5f) / PANES;
            boolean cracked = pane * 5 % PANES < wear * PANES;
            for (int dot = 0; dot < reach; dot++) {
                float along = (float) dot / reach;
                int left = Math.round(MathUtils.lerp(xAt(from, reach), xAt(to, reach), along));
                int bottom = Math.round(MathUtils.lerp(yAt(from, reach), yAt(to, reach), along));
                drawer.setTint(dot < 2 ? Colours.CHALK : colour, cracked ? 0.7f : 0.9f);
                if (!cracked) {
                    drawer.fillRectangle(left, bottom, 2, 2);
                } else if (dot % 6 < 4) {
                    drawer.fillRectangle(left + dot % 3 - 1, bottom + dot / 2 % 3 - 1, 1, 1);
                }
            }
        }
    }

    private int xAt(float turn, int reach) {
        return x + Math.round(MathUtils.cos(turn * MathUtils.PI2) * reach);
    }

    private int yAt(float turn, int reach) {
        return y + Math.round(MathUtils.sin(turn * MathUtils.PI2) * reach);
    }
}
