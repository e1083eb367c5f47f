package patternkeep.view.scene.creatures;

import com.badlogic.gdx.graphics.Color;
import java.util.List;
import java.util.Optional;
import patternkeep.rules.combat.ActiveEnemySpells;
import patternkeep.rules.combat.EnemySpell;
import patternkeep.rules.creatures.CachedCreaturesByKind;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.rules.creatures.CreatureRoster;
import patternkeep.rules.physics.Body;
import patternkeep.rules.world.World;
import patternkeep.view.art.Colours;
import patternkeep.view.scene.drawing.SpriteDrawer;

/** Draws a dotted line for each subscription: from a caster to its targets, and between a sentry and the player. */
final class SubscriptionLineRenderer {
    private static final int TICKS_PER_DOT = 12;

    /** More lines would hide the fight. */
    private static final int MAX_LINES = 64;

    private final CachedCreaturesByKind castersAndSentries = new CachedCreaturesByKind(
            kind -> kind.isSentry() || EnemySpell.castBy(kind).isPresent());
    private final SpriteDrawer drawer;
    private final CreatureAnimator animator;

    private int linesDrawn;

    /** Lines differ in shape as well as in colour. {@code arch} and {@code wave} are in tiles. */
    private record LineStyle(
            Color colour, float opacity, double dotsPerTile, int width, int height, double arch, double wave) {
        static final LineStyle BLESSING = new LineStyle(Colours.MAGIC, 0.75f, 3, 2, 2, 0.8, 0);
        static final LineStyle RALLY = new LineStyle(Colours.ICE, 0.8f, 2, 4, 1, -0.6, 0);
        static final LineStyle CURSE = new LineStyle(Colours.MOSS, 0.7f, 6, 1, 2, 0.4, 0.18);
        static final LineStyle WATCHING = new LineStyle(Colours.AMBER, 0.6f, 5, 1, 1, 0, 0);
        static final LineStyle NOTIFYING = new LineStyle(Colours.GOLD, 0.7f, 2, 2, 2, 0, 0);
    }

    SubscriptionLineRenderer(SpriteDrawer drawer, CreatureAnimator animator) {

        this.drawer = drawer;
        this.animator = animator;
    }

    void draw(World world, float blend) {
        double flow = (double) (world.ticks() % TICKS_PER_DOT) / TICKS_PER_DOT;
        List<Creature> all = castersAndSentries.creaturesIn(world.roster());
        linesDrawn = 0;
        for (int i = 0; i < all.size() && linesDrawn < MAX_LINES; i++) {
            Creature creature = all.get(i);
            ActiveEnemySpells spells = ActiveEnemySpells.MAPPER.get(creature);
            if (spells != null) {
                drawSpell(creature, spells, world.roster(), flow, blend);
            }
            Optional<Creature> watched = SentrySightLineTargetLookup.targetOf(creature, world);
            if (watched.isPresent()) {
                // The dots move to the sentry only while the player moves, like the notifications.
                boolean moving = animator.stateOf(watched.get()).isMoving();
                LineStyle style = moving ? LineStyle.NOTIFYING : LineStyle.WATCHING;
                drawLine(style, watched.get(), creature, moving ? flow : 0, blend);
            }
        }
        drawer.clearTint();
    }

    private void drawSpell(Creature caster, ActiveEnemySpells spells, CreatureRoster roster, double flow, float blend) {
        List<Integer> targets = spells.targets();
        for (int i = 0; i < targets.size() && linesDrawn < MAX_LINES; i++) {
            Creature target = roster.get(targets.get(i));
            if (target.alive() && mayBeOnScreen(caster.body(), target.body())) {
                drawLine(styleOf(spells.spell()), caster, target, flow, blend);
            }
        }
    }

    private boolean mayBeOnScreen(Body from, Body to) {
        double span = Math.max(Math.abs(to.x() - from.x()), Math.abs(to.y() - from.y()));
        return drawer.isOnScreen((from.x() + to.x()) / 2, (from.y() + to.y()) / 2, span / 2 + from.height() + 2);
    }

    private static LineStyle styleOf(EnemySpell spell) {
        return switch (spell) {
            case BLESSING -> LineStyle.BLESSING;
            case RALLY -> LineStyle.RALLY;
            case CURSE -> LineStyle.CURSE;
        };
    }

    private void drawLine(LineStyle style, Creature from, Creature to, double flow, float blend) {
        linesDrawn++;
        double x = animator.stateOf(from).x(blend);
        double y = animator.stateOf(from).y(blend) + startHeight(from);
        double dx = animator.stateOf(to).x(blend) - x;
        double dy = animator.stateOf(to).y(blend) + to.body().height() / 2 - y;
        double length = Math.hypot(dx, dy);
        int dots = (int) (length * style.dotsPerTile());

        for (int dot = 0; dot < dots; dot++) {
            double along = (dot + flow) / dots;
            double lift = Math.sin(along * Math.PI) * style.arch() + Math.sin(along * length * 4) * style.wave();
            double dotX = x + dx * along;
            double dotY = y + dy * along + lift;
            if (drawer.isVisible(dotX, dotY, 0)) {
                drawer.drawDot(dotX, dotY, style.width(), style.height(), style.colour(), style.opacity());
            }
        }
    }

    private static double startHeight(Creature creature) {
        return creature.body().height()
                * (creature.kind() == CreatureKind.SHAMAN || creature.kind() == CreatureKind.BANNER ? 0.9 : 0.5);
    }
}
