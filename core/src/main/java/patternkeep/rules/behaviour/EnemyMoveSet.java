package patternkeep.rules.behaviour;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import patternkeep.registry.ParticipantRegistry;
import patternkeep.registry.ParticipantType;
import patternkeep.rules.EffectCue;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.rules.weapons.FanShot;
import patternkeep.rules.weapons.FireMode;
import patternkeep.rules.weapons.Projectile;

/** How one kind of creature fights: its default behaviour, and its attacks, the weaker ones first. */
public final class EnemyMoveSet {
    private static final EnemyAttack SPEAR =
            EnemyAttack.shot("spear", new Projectile("", 8, 14, 1.5, 0.35, 0), 45, 1.6, 24);
    private static final EnemyAttack CLAW =
            EnemyAttack.shot("claw", new Projectile("", 7, 14, 1.3, 0.35, 0), 40, 1.4, 22);
    private static final EnemyAttack ARROW =
            EnemyAttack.shot("arrow", new Projectile("arrow", 8, 14, 22, 0.1, 0), 85, 15, 36);
    private static final EnemyAttack HEX =
            EnemyAttack.shot("hex", new Projectile("hex", 9, 8, 18, 0.25, 0), 110, 14, 42);
    private static final EnemyAttack DART =
            EnemyAttack.shot("dart", new Projectile("dart", 8, 17, 16, 0.1, 0), 40, 14, 30);
    private static final EnemyAttack CHARGE =
            new EnemyAttack("charge", 7, 40, EnemyAttackAim.LEVEL, new EnemyAttackAction.Lunge(12, 13, 36), 70);
    private static final EnemyAttack SWOOP =
            new EnemyAttack("swoop", 6, 34, EnemyAttackAim.MIDDLE, new EnemyAttackAction.Lunge(6, 13, 30), 80);
    private static final EnemyAttack WAIL =
            new EnemyAttack("wail", 17, 30, EnemyAttackAim.LEVEL, EnemyAttackAction.raiseSkeletons(18), 130);
    private static final EnemyAttack SNUFF = new EnemyAttack(
            "snuff", 17, 24, EnemyAttackAim.LEVEL, (self, context) -> self.announce(EffectCue.SNUFF), 200);

    private static final EnemyAttack WAVE = EnemyAttack.floorShot(new Projectile("wave", 9, 12, 40, 0.4, 0), 0.45);
    private static final EnemyAttack SCYTHE = EnemyAttack.floorShot(new Projectile("scythe", 10, 13, 40, 0.45, 0), 1.6);
    private static final EnemyAttack ROYAL_CHARGE = new EnemyAttack(
            "charge",
            EnemyAttack.KING_REACH_TILES,
            56,
            EnemyAttackAim.LEVEL,
            new EnemyAttackAction.Lunge(11, 13, 60),
            80);
    private static final FanShot SHARDS = new FanShot("crown", new Projectile("crown", 7, 10, 30, 0.25, 0), 3, 60);
    private static final EnemyAttack CROWN = new EnemyAttack(
            "crown", EnemyAttack.KING_REACH_TILES, 46, EnemyAttackAim.HIGH, EnemyAttackAction.shoot(SHARDS), 10);

    // Enemies ask on every tick, so each kind's is made once.
    private static final Map<CreatureKind, EnemyMoveSet> BY_KIND = new EnumMap<>(CreatureKind.class);

    static {
        for (CreatureKind kind : CreatureKind.values()) {
            BY_KIND.put(kind, create(kind));
        }
    }

    private final Class<? extends Behaviour> defaultBehaviour;
    private final List<EnemyAttack> attacks;

    private EnemyMoveSet(Class<? extends Behaviour> defaultBehaviour, EnemyAttack... attacks) {
        this.defaultBehaviour = defaultBehaviour;
        this.attacks = List.of(attacks);
    }

    private static EnemyMoveSet create(CreatureKind kind) {
        return switch (kind) {
            case GOBLIN -> new EnemyMoveSet(PatrolBehaviour.class, SPEAR);
            case ARCHER -> new EnemyMoveSet(KeepDistanceBehaviour.class, ARROW);
            case SHAMAN, WITCH -> new EnemyMoveSet(KeepDistanceBehaviour.class, HEX);
            case KNIGHT -> new EnemyMoveSet(StalkBehaviour.class, CHARGE);
            case BAT -> new EnemyMoveSet(SwoopBehaviour.class, SWOOP);
            case SKELETON -> new EnemyMoveSet(ChaseBehaviour.class, CLAW);
            case EYE -> new EnemyMoveSet(LurkBehaviour.class, DART);
            case WAILER -> new EnemyMoveSet(LurkBehaviour.class, WAIL);
            case SNUFFER -> new EnemyMoveSet(LurkBehaviour.class, SNUFF);
            case KING -> new EnemyMoveSet(StalkBehaviour.class, WAVE, SCYTHE, ROYAL_CHARGE, CROWN);
            case PLAYER, BOT, BANNER, BELL -> new EnemyMoveSet(StillBehaviour.class, SPEAR);
        };
    }

    public static EnemyMoveSet of(CreatureKind kind) {
        return Objects.requireNonNull(BY_KIND.get(kind));
    }

    /** What it does when its map names no behaviour. */
    public ParticipantType<Behaviour> defaultBehaviour() {
        return ParticipantRegistry.typeOf(defaultBehaviour);
    }

    List<EnemyAttack> attacks() {
        return attacks;
    }

    /** The names of the fire modes that its attacks use. The console and the sound files use the same names. */
    public List<String> modeNames() {
        return attacks.stream()
                .flatMap(attack -> attack.effect().fireMode().stream())
                .map(FireMode::name)
                .toList();
    }
}
