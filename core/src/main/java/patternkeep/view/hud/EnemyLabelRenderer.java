package patternkeep.view.hud;

import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.graphics.g2d.TextureRegion;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.math.Vector2;
import java.util.ArrayList;
import java.util.List;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.rules.creatures.CreatureRoster;
import patternkeep.rules.creatures.MovementStyle;
import patternkeep.rules.damage.WornShield;
import patternkeep.rules.effects.GameEvent;
import patternkeep.rules.effects.Subject;
import patternkeep.rules.physics.Angles;
import patternkeep.view.art.Colours;
import patternkeep.view.scene.LevelRenderer;
import patternkeep.view.scene.creatures.CreatureAnimationState;
import patternkeep.view.scene.creatures.DamageChainRenderer;
import patternkeep.view.scene.creatures.ShieldAppearance;
import patternkeep.view.ui.GameServices;

/** Draws health bars and stat labels over the nearest enemies, and the damage that each shield absorbed. */
final class EnemyLabelRenderer {
    private static final int ABSORBED_TICKS = 120;

    /** More than any level shows at once, and more than fit in a window. */
    private static final int MAX_LABELS = 40;

    private final GameServices services;
    private final LevelRenderer scene;
    private final OutlinedTextRenderer textRenderer;
    private final StatLabelCache cache;
    private final StatLabelPlacer placer = new StatLabelPlacer();
    private final List<Creature> nearestFirst = new ArrayList<>();
    private final List<String> reasonsShown = new ArrayList<>();
    private final Rectangle box = new Rectangle();
    private final Vector2 windowPosition = new Vector2();
    private final StringBuilder number = new StringBuilder();

    EnemyLabelRenderer(GameServices services, LevelRenderer scene, Subject<GameEvent> events) {
        this.services = services;
        this.scene = scene;
        this.textRenderer = new OutlinedTextRenderer(services.theme());
        this.cache = new StatLabelCache(services, textRenderer);
        events.subscribe(cache);
    }

    /** For changes that send no event. */
    void clearCache() {
        cache.clear();
    }

    void draw(Batch batch, CreatureRoster roster, double playerX, float blend) {
        placer.clear();
        reasonsShown.clear();
        findNearest(roster.all(), playerX);
        for (int i = 0; i < nearestFirst.size(); i++) {
            Creature creature = nearestFirst.get(i);
            drawRingLabels(batch, creature, blend);
            if (creature.kind() != CreatureKind.PLAYER && creature.kind() != CreatureKind.KING) {
                Vector2 head = pointAbove(creature, blend);
                drawHealthBar(batch, creature, head);
                drawStatLabel(batch, cache.of(creature, roster), head);
            }
        }
    }

    /** An insertion sort into a short list, so that most creatures of a large crowd cost one comparison. */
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
            if (nearestFirst.size() > MAX_LABELS) {
                nearestFirst.remove(MAX_LABELS);
            }
        }
    }

    private void drawRingLabels(Batch batch, Creature creature, float blend) {
        CreatureAnimationState state = scene.animationOf(creature);
        List<WornShield> shields =
                state.ticksSinceHit() < ABSORBED_TICKS ? creature.chain().shields() : List.of();
        for (int ring = 0; ring < Math.min(shields.size(), DamageChainRenderer.MAX_RINGS); ring++) {
            WornShield worn = shields.get(ring);
            if (worn.lastAbsorbed() > 0) {
                int degrees = ring % 2 == 0 ? 170 + ring * 20 : 10 - (ring - 1) * 20;
                double radius = DamageChainRenderer.ringRadius(creature, ring);
                double y = state.y(blend) + creature.body().height() / 2 + Angles.sin(degrees) * radius;
                scene.toWindow(
                        state.x(blend) + Angles.cos(degrees) * radius, y, services.pixelScaler(), windowPosition);
                number.setLength(0);
                number.append('−').append(worn.lastAbsorbed());
                float left = ring % 2 == 0 ? windowPosition.x - textRenderer.width(number) : windowPosition.x;
                textRenderer.draw(
                        batch,
                        number,
                        left,
                        windowPosition.y,
                        ShieldAppearance.of(worn.shield()).colour(),
                        1);
            }
        }
    }

    private Vector2 pointAbove(Creature enemy, float blend) {
        CreatureAnimationState state = scene.animationOf(enemy);
        double top = enemy.kind().height() + (enemy.kind().movementStyle() == MovementStyle.FIXED ? 0.65 : 0.45);
        if (enemy.chain().shieldCount() > 0) {
            top = enemy.kind().height() / 2 + DamageChainRenderer.ringRadius(enemy, 0) + 0.3;
        }
        return scene.toWindow(state.x(blend), state.y(blend) + top, services.pixelScaler(), windowPosition);
    }

    private void drawStatLabel(Batch batch, StatLabelCache.CachedLabel cached, Vector2 head) {
        if (cached.label().isEmpty()) {
            return;
        }
        EnemyStatLabel label = cached.label().get();
        List<IconTextLine> lines = cached.lines();
        // Each reason is written on one label only.
        int count = lines.size() - (!label.reason().isEmpty() && reasonsShown.contains(label.reason()) ? 1 : 0);
        float width = 0;
        for (int i = 0; i < count; i++) {
            width = Math.max(width, lines.get(i).width());
        }
        width += services.theme().gap(8);
        float line = lines.get(0).height();
        Rectangle area = services.pixelScaler().area();
        float x = MathUtils.clamp(head.x, area.x + width / 2, area.x + area.width - width / 2);
        if (placer.place(label, box.set(x - width / 2, head.y + services.theme().gap(6), width, line * count))) {
            reasonsShown.add(label.reason());
            for (int i = 0; i < count; i++) {
                lines.get(i).drawCentred(batch, x, box.y + line * (i + 0.5f));
            }
        }
    }

    private void drawHealthBar(Batch batch, Creature enemy, Vector2 head) {
        float share = (float) enemy.health() / enemy.chain().health().maxPoints();
        float pixel = services.pixelScaler().scale();
        if (share < 1) {
            TextureRegion dot = services.sprites().firstFrame("pixel");
            batch.setColor(Colours.NIGHT);
            batch.draw(dot, head.x - 11 * pixel, head.y - pixel, 22 * pixel, 3.5f * pixel);
            batch.setColor(Colours.BLOOD);
            batch.draw(dot, head.x - 10 * pixel, head.y, 20 * pixel * share, 1.5f * pixel);
        }
    }
}
