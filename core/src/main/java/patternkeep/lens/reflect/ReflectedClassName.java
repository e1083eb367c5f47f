package patternkeep.lens.reflect;

/** Every class of the rules that the lens must name in a string, because it is not public. */
public enum ReflectedClassName {
    IDENTITY("creatures.IdentityComponent"),
    SUBJECT_ENTRY("effects.Subject$Entry"),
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
