package patternkeep.view.hud;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.graphics.g2d.TextureRegion;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.math.Vector2;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.Kind;
import patternkeep.rules.creatures.Roster;
import patternkeep.rules.damage.Shield;
import patternkeep.rules.physics.Angles;
import patternkeep.view.art.Ink;
import patternkeep.view.scene.Auras;
import patternkeep.view.scene.Pose;
import patternkeep.view.scene.Scene;
import patternkeep.view.ui.Shell;
import patternkeep.view.ui.Theme;

/** Hangs a tag over each enemy in view, and writes on each shield's ring what it absorbed. */
final class Tags {
    private static final int ABSORBED_TICKS = 120;

    private final Shell shell;
    private final Scene scene;
    private final Lettering lettering;

    Tags(Shell shell, Scene scene) {
        this.shell = shell;
        this.scene = scene;
        this.lettering = new Lettering(shell.theme());
    }

    void draw(Batch batch, Roster roster, float blend) {
        Crowd crowd = new Crowd();
        Set<String> said = new HashSet<>();
        for (Creature creature : nearestFirst(roster)) {
            drawRingLabels(batch, creature, blend);
            if (creature.kind() != Kind.PLAYER) {
                StatTag tag = StatTag.of(creature, roster);
                // A reason is spelled out once. The sums and the shaman's threads tell of the others.
                drawTag(batch, creature, tag, said.add(tag.why()) ? tag.why() : "", crowd, blend);
            }
        }
    }

    private List<Creature> nearestFirst(Roster roster) {
        double playerX = roster.player().map(player -> player.body().x()).orElse(0.0);
        return roster.all().stream()
                .filter(creature -> creature.alive() && scene.sees(creature, 0))
                .sorted(Comparator.comparingDouble(
                        creature -> Math.abs(creature.body().x() - playerX)))
                .toList();
    }

    private void drawRingLabels(Batch batch, Creature creature, float blend) {
        Pose pose = scene.poseOf(creature);
        boolean fresh = pose.sinceStruck() < ABSORBED_TICKS;
        List<Shield> shields = creature.chain().shields();
        // The HUD lists the player's shields, so its rings speak only after a hit.
        int rings = fresh || creature.kind() != Kind.PLAYER ? Math.min(shields.size(), Auras.MOST_RINGS) : 0;
        for (int ring = 0; ring < rings; ring++) {
            int degrees = ring % 2 == 0 ? 170 + ring * 20 : 10 - (ring - 1) * 20;
            double radius = Auras.ringRadius(creature, ring);
            double y = pose.y(blend) + creature.body().height() / 2 + Angles.sin(degrees) * radius;
            Vector2 at = scene.toWindow(pose.x(blend) + Angles.cos(degrees) * radius, y, shell.screen());
            String text = fresh
                    ? "−" + shields.get(ring).lastKept()
                    : shields.get(ring).label();
            float left = ring % 2 == 0 ? at.x - lettering.width(text) : at.x;
            lettering.write(batch, text, left, at.y, fresh ? Ink.ICE : Ink.SKY, 1);
        }
    }

    private void drawTag(Batch batch, Creature enemy, StatTag tag, String why, Crowd crowd, float blend) {
        Theme theme = shell.theme();
        Pose pose = scene.poseOf(enemy);
        double top = enemy.kind().height() + 0.45;
        if (!enemy.chain().shields().isEmpty()) {
            top = enemy.kind().height() / 2 + Auras.ringRadius(enemy, 0) + 0.15;
        }
        Vector2 head = scene.toWindow(pose.x(blend), pose.y(blend) + top, shell.screen());
        float icon = 8f * theme.iconScale();
        float line = Math.max(lettering.lineHeight(), icon);
        float statsWidth = icon * 2.5f + lettering.width(tag.attack()) + lettering.width(tag.defense());
        float width = Math.max(statsWidth, lettering.width(why));
        drawHealth(batch, enemy, head);
        float height = line * (why.isEmpty() ? 1 : 2);
        crowd.hang(tag, new Rectangle(head.x - width / 2, head.y + theme.gap(6), width, height))
                .ifPresent(box -> {
                    boolean plain = tag.why().isEmpty();
                    float y = box.y + line / 2;
                    float x = drawStat(batch, "mini-attack", tag.attack(), head.x - statsWidth / 2, y, plain);
                    drawStat(batch, "mini-defense", tag.defense(), x + icon / 2, y, plain);
                    lettering.centre(batch, why, head.x, y + line, Ink.MAGIC, 1);
                });
    }

    private float drawStat(Batch batch, String sprite, String text, float left, float y, boolean plain) {
        int scale = shell.theme().iconScale();
        batch.setColor(Color.WHITE);
        batch.draw(
                shell.sprites().still(sprite), Math.round(left), Math.round(y - 3.5f * scale), 7f * scale, 7f * scale);
        lettering.write(batch, text, left + 8f * scale, y, plain ? Ink.MIST : Ink.CHALK, 1);
        return left + 8f * scale + lettering.width(text);
    }

    private void drawHealth(Batch batch, Creature enemy, Vector2 at) {
        float share = (float) enemy.health() / enemy.chain().health().full();
        float pixel = shell.screen().scale();
        if (share < 1) {
            TextureRegion dot = shell.sprites().still("pixel");
            batch.setColor(Ink.NIGHT);
            batch.draw(dot, at.x - 11 * pixel, at.y - pixel, 22 * pixel, 3.5f * pixel);
            batch.setColor(Ink.BLOOD);
            batch.draw(dot, at.x - 10 * pixel, at.y, 20 * pixel * share, 1.5f * pixel);
        }
    }
}
