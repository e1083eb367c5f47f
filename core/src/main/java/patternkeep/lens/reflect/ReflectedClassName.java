package patternkeep.lens.reflect;

/** Every class of the rules that the lens must name in a string, because it is not public. */
public enum ReflectedClassName {
    BEHAVIOUR("behaviour.Behaviour"),
    IDENTITY("creatures.IdentityComponent"),
    FLAT_SHIELD("damage.FlatShield"),
    MIRROR_SHIELD("damage.MirrorShield"),
    LIGHT_OBSERVER("effects.LightObserver"),
    SENTRY_OBSERVER("effects.SentryObserver"),
    SOUND_OBSERVER("effects.SoundObserver"),
    MOVE_EVENT("effects.MoveEvent"),
    SUBJECT_ENTRY("effects.Subject$Entry"),
    WATCH("effects.MovementObserverList$Watch"),
    LOCKED_FIRE_MODE("weapons.LockedFireMode"),
    RING_SHOT("weapons.RingShot"),
    WEAPON_ITERATOR("weapons.WeaponIterator");

    private final String binaryName;

    ReflectedClassName(String nameInRules) {
        binaryName = "patternkeep.rules." + nameInRules;
    }

    /** Throws a {@link LinkageError} if there is no such class. */
    public Class<?> type() {
        return ReflectedClass.load(binaryName, ReflectedClassName.class.getClassLoader());
    }
}
