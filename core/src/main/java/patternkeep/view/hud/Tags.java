package patternkeep.view.hud;

import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.graphics.g2d.TextureRegion;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.math.Vector2;
import java.util.ArrayList;
import java.util.List;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.Gait;
import patternkeep.rules.creatures.Kind;
import patternkeep.rules.creatures.Roster;
import patternkeep.rules.damage.Shield;
import patternkeep.rules.effects.GameEvent;
import patternkeep.rules.effects.Subject;
import patternkeep.rules.physics.Angles;
import patternkeep.view.art.Ink;
import patternkeep.view.scene.Auras;
import patternkeep.view.scene.Pose;
import patternkeep.view.scene.Scene;
import patternkeep.view.scene.ShieldLook;
import patternkeep.view.ui.Shell;

/** Hangs a tag over the nearest enemies in view, and writes on each shield's ring what it absorbed. */
final class Tags {
    private static final int ABSORBED_TICKS = 120;

    /** More than any level shows at once, and than a window has room for. */
    private static final int MOST = 40;

    private final Shell shell;
    private final Scene scene;
    private final Lettering lettering;
    private final Placards placards;
    private final Crowd crowd = new Crowd();
    private final List<Creature> nearestFirst = new ArrayList<>();
    private final List<String> reasonsGiven = new ArrayList<>();
    private final Rectangle box = new Rectangle();
    private final Vector2 at = new Vector2();
    private final StringBuilder number = new StringBuilder();

    Tags(Shell shell, Scene scene, Subject<GameEvent> events) {
        this.shell = shell;
        this.scene = scene;
        this.lettering = new Lettering(shell.theme());
        this.placards = new Placards(shell, lettering);
        events.subscribe(placards);
    }

    /** For changes that no event tells of. */
    void forget() {
        placards.forget();
    }

    void draw(Batch batch, Roster roster, double playerX, float blend) {
        crowd.clear();
        reasonsGiven.clear();
        findNearest(roster.all(), playerX);
        for (int i = 0; i < nearestFirst.size(); i++) {
            Creature creature = nearestFirst.get(i);
            drawRingLabels(batch, creature, blend);
            if (creature.kind() != Kind.PLAYER && creature.kind() != Kind.KING) {
                Vector2 head = above(creature, blend);
                drawHealth(batch, creature, head);
                hang(batch, placards.of(creature, roster), head);
            }
        }
    }

    /** Sorts by insertion into a short list, so most of a horde costs one comparison each. */
    private void findNearest(List<Creature> all, double playerX) {
        nearestFirst.clear();
        for (int i = 0; i < all.size(); i++) {
            Creature creature = all.get(i);
            if (!scene.sees(creature, 0) || !creature.alive()) {
                continue;
            }
            double distance = Math.abs(creature.body().x() - playerX);
            int place = nearestFirst.size();
            while (place > 0 && Math.abs(nearestFirst.get(place - 1).body().x() - playerX) > distance) {
                place--;
            }
            nearestFirst.add(place, creature);
            if (nearestFirst.size() > MOST) {
                nearestFirst.remove(MOST);
            }
        }
    }

    private void drawRingLabels(Batch batch, Creature creature, float blend) {
        Pose pose = scene.poseOf(creature);
        List<Shield> shields =
                pose.sinceStruck() < ABSORBED_TICKS ? creature.chain().shields() : List.of();
        for (int ring = 0; ring < Math.min(shields.size(), Auras.MOST_RINGS); ring++) {
            Shield shield = shields.get(ring);
            if (shield.lastKept() > 0) {
                int degrees = ring % 2 == 0 ? 170 + ring * 20 : 10 - (ring - 1) * 20;
                double radius = Auras.ringRadius(creature, ring);
                double y = pose.y(blend) + creature.body().height() / 2 + Angles.sin(degrees) * radius;
                scene.toWindow(pose.x(blend) + Angles.cos(degrees) * radius, y, shell.screen(), at);
                number.setLength(0);
                number.append('−').append(shield.lastKept());
                float left = ring % 2 == 0 ? at.x - lettering.width(number) : at.x;
                lettering.write(batch, number, left, at.y, ShieldLook.of(shield).colour(), 1);
            }
        }
    }

    private Vector2 above(Creature enemy, float blend) {
        Pose pose = scene.poseOf(enemy);
        double top = enemy.kind().height() + (enemy.kind().gait() == Gait.FIXED ? 0.65 : 0.45);
        if (enemy.chain().shieldCount() > 0) {
            top = enemy.kind().height() / 2 + Auras.ringRadius(enemy, 0) + 0.3;
        }
        return scene.toWindow(pose.x(blend), pose.y(blend) + top, shell.screen(), at);
    }

    private void hang(Batch batch, Placards.Placard placard, Vector2 head) {
        if (placard.tag().isEmpty()) {
            return;
        }
        StatTag tag = placard.tag().get();
        List<Caption> lines = placard.lines();
        // A reason is spelled out once. The sums and the threads tell of the others.
        int count = lines.size() - (!tag.why().isEmpty() && reasonsGiven.contains(tag.why()) ? 1 : 0);
        float width = 0;
        for (int i = 0; i < count; i++) {
            width = Math.max(width, lines.get(i).width());
        }
        width += shell.theme().gap(8);
        float line = lines.get(0).height();
        Rectangle area = shell.screen().area();
        float x = MathUtils.clamp(head.x, area.x + width / 2, area.x + area.width - width / 2);
        if (crowd.hang(tag, box.set(x - width / 2, head.y + shell.theme().gap(6), width, line * count))) {
            reasonsGiven.add(tag.why());
            for (int i = 0; i < count; i++) {
                lines.get(i).centre(batch, x, box.y + line * (i + 0.5f));
            }
        }
    }

    private void drawHealth(Batch batch, Creature enemy, Vector2 head) {
        float share = (float) enemy.health() / enemy.chain().health().full();
        float pixel = shell.screen().scale();
        if (share < 1) {
            TextureRegion dot = shell.sprites().still("pixel");
            batch.setColor(Ink.NIGHT);
            batch.draw(dot, head.x - 11 * pixel, head.y - pixel, 22 * pixel, 3.5f * pixel);
            batch.setColor(Ink.BLOOD);
            batch.draw(dot, head.x - 10 * pixel, head.y, 20 * pixel * share, 1.5f * pixel);
        }
    }
}
