package patternkeep.view.hud;

import static patternkeep.rules.DesignPattern.OBSERVER;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.utils.IntMap;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import patternkeep.rules.EffectCue;
import patternkeep.rules.Role;
import patternkeep.rules.combat.EnemySpell;
import patternkeep.rules.creatures.CachedCreaturesByKind;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.rules.creatures.CreatureRoster;
import patternkeep.rules.creatures.MovementStyle;
import patternkeep.rules.damage.WornShield;
import patternkeep.rules.effects.GameEvent;
import patternkeep.rules.effects.Observer;
import patternkeep.rules.physics.Angles;
import patternkeep.view.art.Colours;
import patternkeep.view.scene.LevelRenderer;
import patternkeep.view.scene.creatures.CreatureAnimationState;
import patternkeep.view.scene.creatures.CreatureShieldsRenderer;
import patternkeep.view.scene.creatures.ShieldAppearance;
import patternkeep.view.ui.GameServices;

/** Draws health bars and stat labels over the nearest enemies, and the damage that each shield absorbed. */
@Role(pattern = OBSERVER, as = "observer")
final class EnemyLabelRenderer implements Observer<GameEvent> {
    private static final int ABSORBED_TICKS = 120;
    /** More than any level shows at once, and more than fit in a window. */
    private static final int MAX_LABELS = 40;

    private static final Set<EffectCue> STAT_CUES = EnumSet.of(
            EffectCue.BLESS, EffectCue.UNBLESS, EffectCue.CURSE, EffectCue.SPIN, EffectCue.SHATTER, EffectCue.RISE);

    private final GameServices services;
    private final LevelRenderer scene;
    private final WorldLabelPainter painter;
    /** By creature id. A label is kept until an event changes it. */
    private final IntMap<CachedLabel> cache = new IntMap<>();

    private final CachedCreaturesByKind casters =
            new CachedCreaturesByKind(kind -> EnemySpell.castBy(kind).isPresent());
    private final StatLabelPlacer placer = new StatLabelPlacer();
    private final List<Creature> nearestFirst = new ArrayList<>();
    private final List<String> reasonsShown = new ArrayList<>();

    private final StringBuilder number = new StringBuilder();

    /** The lines go from bottom to top. The reason, if there is one, is last. */
    private record CachedLabel(
            Creature creature, Optional<EnemyStatLabel> label, List<IconTextLine> lines, Rectangle box) {}

    EnemyLabelRenderer(GameServices services, LevelRenderer scene) {
        this.services = services;
        this.scene = scene;
        painter = new WorldLabelPainter(services, scene);
    }

    @Override
    public void onNotify(GameEvent event) {
        boolean hitAShield = event instanceof GameEvent.Struck struck && struck.lost() < struck.damage();
        if (hitAShield || (event instanceof GameEvent.Cued cued && STAT_CUES.contains(cued.cue()))) {
            cache.remove(event.creature());
        }
    }

    /** For changes that send no event. */
    void clearCache() {
        cache.clear();
    }

    void draw(CreatureRoster roster, double playerX, float blend) {
        placer.clear();
        reasonsShown.clear();
        findNearest(roster.all(), playerX);
        for (int i = 0; i < nearestFirst.size(); i++) {
            Creature creature = nearestFirst.get(i);
            drawRingLabels(creature, blend);
            if (creature.kind() != CreatureKind.PLAYER && creature.kind() != CreatureKind.KING) {
                Vector2 head = pointAbove(creature, blend);
                drawHealthBar(creature, head);
                drawStatLabel(labelOf(creature, roster), head);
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
            double distance = Math.abs(creature.x() - playerX);
            int place = nearestFirst.size();
            while (place > 0 && Math.abs(nearestFirst.get(place - 1).x() - playerX) > distance) {
                place--;
            }
            nearestFirst.add(place, creature);
            if (nearestFirst.size() > MAX_LABELS) {
                nearestFirst.remove(MAX_LABELS);
            }
        }
    }

    private void drawRingLabels(Creature creature, float blend) {
        CreatureAnimationState state = scene.animationOf(creature);
        List<WornShield> shields =
                state.ticksSinceHit() < ABSORBED_TICKS ? creature.chain().shields() : List.of();
        for (int ring = 0; ring < Math.min(shields.size(), CreatureShieldsRenderer.MAX_RINGS); ring++) {
            WornShield worn = shields.get(ring);
            if (worn.lastAbsorbed() > 0) {
                int degrees = ring % 2 == 0 ? 170 + ring * 20 : 10 - (ring - 1) * 20;
                double radius = CreatureShieldsRenderer.ringRadius(creature, ring);
                double y = state.y(blend) + creature.body().height() / 2 + Angles.sin(degrees) * radius;
                Vector2 at = painter.toWindow(state.x(blend) + Angles.cos(degrees) * radius, y);
                number.setLength(0);
                number.append('−').append(worn.lastAbsorbed());
                float left = ring % 2 == 0 ? at.x - painter.width(number) : at.x;
                Color colour = ShieldAppearance.of(worn.shield()).colour();
                painter.drawText(number, left, at.y, colour, 1);
            }
        }
    }

    private Vector2 pointAbove(Creature enemy, float blend) {
        CreatureAnimationState state = scene.animationOf(enemy);
        double top = enemy.kind().height() + (enemy.kind().movementStyle() == MovementStyle.FIXED ? 0.65 : 0.45);
        if (enemy.chain().shieldCount() > 0) {
            top = enemy.kind().height() / 2 + CreatureShieldsRenderer.ringRadius(enemy, 0) + 0.3;
        }
        return painter.toWindow(state.x(blend), state.y(blend) + top);
    }

    private void drawStatLabel(CachedLabel cached, Vector2 head) {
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
        Rectangle box =
                cached.box().set(x - width / 2, head.y + services.theme().gap(6), width, line * count);
        if (placer.place(label, box)) {
            reasonsShown.add(label.reason());
            for (int i = 0; i < count; i++) {
                lines.get(i).drawCentred(x, box.y + line * (i + 0.5f));
            }
        }
    }

    private void drawHealthBar(Creature enemy, Vector2 head) {
        float share = (float) enemy.health() / enemy.chain().health().maxPoints();
        float pixel = services.pixelScaler().scale();
        if (share < 1) {
            painter.drawSprite("pixel", Colours.NIGHT, head.x - 11 * pixel, head.y - pixel, 22 * pixel, 3.5f * pixel);
            painter.drawSprite("pixel", Colours.BLOOD, head.x - 10 * pixel, head.y, 20 * pixel * share, 1.5f * pixel);
        }
    }

    private CachedLabel labelOf(Creature creature, CreatureRoster roster) {
        CachedLabel cached = cache.get(creature.id());
        // A restored world has new creature objects with the old ids.
        if (cached == null || !cached.creature().equals(creature)) {
            Optional<EnemyStatLabel> label = EnemyStatLabel.of(creature, casters.creaturesIn(roster));
            cached = new CachedLabel(creature, label, label.map(this::linesOf).orElse(List.of()), new Rectangle());
            cache.put(creature.id(), cached);
        }
        return cached;
    }

    private List<IconTextLine> linesOf(EnemyStatLabel label) {
        Color statColour = label.reason().isEmpty() ? Colours.MIST : Colours.CHALK;
        IconTextLine chain = new IconTextLine(painter);
        for (EnemyStatLabel.Link link : label.chain()) {
            chain.add("", chain.isEmpty() ? "" : "→", Colours.MIST)
                    .add(link.look().icon(), link.label(), link.look().colour());
        }
        IconTextLine stats = new IconTextLine(painter)
                .add("mini-attack", label.attack(), statColour)
                .add("mini-defense", label.defense(), statColour);
        IconTextLine reason = new IconTextLine(painter).add("", label.reason(), Colours.CHALK);
        List<IconTextLine> lines = new ArrayList<>(List.of(chain, stats, reason));
        lines.removeIf(IconTextLine::isEmpty);
        return lines;
    }
}
