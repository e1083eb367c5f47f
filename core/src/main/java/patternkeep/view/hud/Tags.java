package patternkeep.view.hud;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.graphics.g2d.TextureRegion;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.math.Vector2;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.Gait;
import patternkeep.rules.creatures.Kind;
import patternkeep.rules.creatures.Roster;
import patternkeep.rules.damage.Shield;
import patternkeep.rules.physics.Angles;
import patternkeep.view.art.Ink;
import patternkeep.view.scene.Auras;
import patternkeep.view.scene.Pose;
import patternkeep.view.scene.Scene;
import patternkeep.view.scene.ShieldLook;
import patternkeep.view.ui.Shell;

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
            Vector2 head = above(creature, blend);
            if (creature.kind() != Kind.PLAYER && creature.kind() != Kind.KING) {
                drawHealth(batch, creature, head);
            }
            StatTag.of(creature, roster).ifPresent(tag -> {
                // A reason is spelled out once. The sums and the threads tell of the others.
                if (hang(batch, tag, linesOf(tag, !said.contains(tag.why())), head, crowd)) {
                    said.add(tag.why());
                }
            });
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
        List<Shield> shields = creature.chain().shields();
        int rings = pose.sinceStruck() < ABSORBED_TICKS ? Math.min(shields.size(), Auras.MOST_RINGS) : 0;
        for (int ring = 0; ring < rings; ring++) {
            int degrees = ring % 2 == 0 ? 170 + ring * 20 : 10 - (ring - 1) * 20;
            double radius = Auras.ringRadius(creature, ring);
            double y = pose.y(blend) + creature.body().height() / 2 + Angles.sin(degrees) * radius;
            Vector2 at = scene.toWindow(pose.x(blend) + Angles.cos(degrees) * radius, y, shell.screen());
            String text = "−" + shields.get(ring).lastKept();
            float left = ring % 2 == 0 ? at.x - lettering.width(text) : at.x;
            if (shields.get(ring).lastKept() > 0) {
                lettering.write(
                        batch,
                        text,
                        left,
                        at.y,
                        ShieldLook.of(shields.get(ring)).colour(),
                        1);
            }
        }
    }

    private Vector2 above(Creature enemy, float blend) {
        Pose pose = scene.poseOf(enemy);
        double top = enemy.kind().height() + (enemy.kind().gait() == Gait.FIXED ? 0.65 : 0.45);
        if (!enemy.chain().shields().isEmpty()) {
            top = enemy.kind().height() / 2 + Auras.ringRadius(enemy, 0) + 0.3;
        }
        return scene.toWindow(pose.x(blend), pose.y(blend) + top, shell.screen());
    }

    /** From the bottom up. */
    private List<Caption> linesOf(StatTag tag, boolean withReason) {
        Color sums = tag.why().isEmpty() ? Ink.MIST : Ink.CHALK;
        Caption chain = new Caption(shell, lettering);
        for (StatTag.Link link : tag.chain()) {
            chain.add("", chain.isEmpty() ? "" : "→", Ink.MIST)
                    .add(link.look().emblem(), link.label(), link.look().colour());
        }
        Caption stats = new Caption(shell, lettering)
                .add("mini-attack", tag.attack(), sums)
                .add("mini-defense", tag.defense(), sums);
        Caption reason = new Caption(shell, lettering).add("", withReason ? tag.why() : "", Ink.CHALK);
        return Stream.of(chain, stats, reason).filter(line -> !line.isEmpty()).toList();
    }

    /** Says whether there was room. */
    private boolean hang(Batch batch, StatTag tag, List<Caption> lines, Vector2 head, Crowd crowd) {
        float width = (float) lines.stream().mapToDouble(Caption::width).max().orElse(0)
                + shell.theme().gap(8);
        float line = lines.get(0).height();
        Rectangle area = shell.screen().area();
        float x = MathUtils.clamp(head.x, area.x + width / 2, area.x + area.width - width / 2);
        Optional<Rectangle> room = crowd.hang(
                tag, new Rectangle(x - width / 2, head.y + shell.theme().gap(6), width, line * lines.size()));
        for (int i = 0; room.isPresent() && i < lines.size(); i++) {
            lines.get(i).centre(batch, x, room.get().y + line * (i + 0.5f));
        }
        return room.isPresent();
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
