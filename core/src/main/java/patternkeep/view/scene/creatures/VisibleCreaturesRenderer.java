package patternkeep.view.scene.creatures;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.rules.physics.Body;
import patternkeep.rules.world.World;
import patternkeep.view.art.Colours;
import patternkeep.view.scene.drawing.LightMap;
import patternkeep.view.scene.drawing.SpriteDrawer;

/** Finds the creatures that are in view, and draws them with their shields, warnings and subscription lines. */
public final class VisibleCreaturesRenderer {
    private static final double MARGIN_TILES = 5;

    // Only the Arena reaches these limits. In its crowd, more could not be seen.
    private static final int MAX_LIGHTS = 24;
    private static final int MAX_WITH_RINGS = 64;

    private final CreatureAnimator animator;
    private final SpriteDrawer drawer;
    private final CreatureSpriteRenderer bodies;
    private final CreatureShieldsRenderer damageChains;
    private final SubscriptionLineRenderer links;
    private final AttackWarningRenderer warnings;

    // In the world's order. They are drawn last to first, so that the player is in front.
    private final List<Creature> standing = new ArrayList<>();
    private final List<Creature> fallen = new ArrayList<>();

    private final HiddenCreatureCuller standingCuller = new HiddenCreatureCuller();
    private final HiddenCreatureCuller fallenCuller = new HiddenCreatureCuller();

    public VisibleCreaturesRenderer(SpriteDrawer drawer, CreatureAnimator animator) {
        this.animator = animator;
        this.drawer = drawer;
        bodies = new CreatureSpriteRenderer(drawer);
        damageChains = new CreatureShieldsRenderer(drawer);
        links = new SubscriptionLineRenderer(drawer, animator);
        warnings = new AttackWarningRenderer(drawer);
    }

    /** Call it before drawing. Creatures that are out of view then cost no more time. */
    public void findVisible(World world) {
        standing.clear();
        fallen.clear();
        standingCuller.clear();
        fallenCuller.clear();
        List<Creature> all = world.roster().all();
        for (int i = 0; i < all.size(); i++) {
            Creature creature = all.get(i);
            Body body = creature.body();
            if (creature.kind() != CreatureKind.PLAYER
                    && !drawer.isOnScreen(body.x(), body.middleY(), AttackWarningRenderer.MAX_LENGTH_TILES)) {
                continue;
            }
            if (ignoresLighting(creature)) {
                if (!standingCuller.isHidden(body)
                        || creature.kind() == CreatureKind.PLAYER
                        || creature.kind() == CreatureKind.KING) {
                    standing.add(creature);
                }
            } else if (isShown(creature, world) && !fallenCuller.isHidden(body)) {
                fallen.add(creature);
            }
        }
    }

    public void addLights(LightMap lights, World world) {
        int last = lights.lightCount() + MAX_LIGHTS;
        for (int i = 0; i < standing.size() && lights.lightCount() < last; i++) {
            Creature creature = standing.get(i);
            if (isShown(creature, world)) {
                addLights(lights, creature, creature.x(), creature.body().middleY());
            }
        }
    }

    private static void addLights(LightMap lights, Creature creature, double x, double y) {
        switch (creature.kind().look()) {
            case EYE -> lights.addLight(x, y, 3, Colours.AMBER, 0.8f);
            case WAILER -> lights.addLight(x, y, 3, Colours.MAGIC, 0.9f);
            case SNUFFER, WITCH -> lights.addLight(x, y, 3, Colours.MOSS, 0.8f);
            case BELL -> lights.addLight(x, y, 3.5, Colours.GOLD, creature.alive() ? 0.5f : 1.1f);
            case KING -> lights.addLight(x, y, 6, Colours.ICE, creature.alive() ? 0.8f : 0.3f);
            default -> {}
        }
    }

    /** Draws the dead. Call it before lighting is applied. */
    public void drawFallen(float blend, boolean reducedFlashing) {
        for (int i = fallen.size() - 1; i >= 0; i--) {
            bodies.draw(fallen.get(i), animator.stateOf(fallen.get(i)), Optional.empty(), blend, reducedFlashing);
        }
    }

    public void drawStanding(World world, float blend, boolean reducedFlashing) {
        links.draw(world, blend);
        int lastWithRings = lastWithRings(world);
        for (int i = standing.size() - 1; i >= 0; i--) {
            Creature creature = standing.get(i);
            warnings.draw(creature, world);
            if (isShown(creature, world)) {
                CreatureAnimationState state = animator.stateOf(creature);
                bodies.draw(
                        creature, state, SentrySightLineTargetLookup.targetOf(creature, world), blend, reducedFlashing);
                if (i <= lastWithRings) {
                    damageChains.draw(creature, state, world, blend);
                }
            }
        }
    }

    /** A ring takes about a hundred dots, so in a large crowd only the front creatures get rings. */
    private int lastWithRings(World world) {
        int rings = 0;
        for (int i = 0; i < standing.size(); i++) {
            Creature creature = standing.get(i);
            if (creature.chain().shieldCount() > 0 && isShown(creature, world) && ++rings == MAX_WITH_RINGS) {
                return i;
            }
        }
        return standing.size();
    }

    /** A dead skeleton may rise again, so it must be visible in the dark. */
    private static boolean ignoresLighting(Creature creature) {
        CreatureKind kind = creature.kind();
        return creature.alive()
                || kind == CreatureKind.PLAYER
                || kind == CreatureKind.BELL
                || kind == CreatureKind.KING
                || kind == CreatureKind.SKELETON;
    }

    private boolean isShown(Creature creature, World world) {
        boolean seen = drawer.isVisible(creature.x(), creature.body().middleY(), MARGIN_TILES);
        return creature.kind() == CreatureKind.PLAYER
                || (seen && (creature.alive() || !world.locks().isWaiting(creature)));
    }
}
