package patternkeep.rules.history;

/** The number in front of each saved value that is not a primitive field. Snapshots store these: never change one. */
final class SavedValueTag {
    static final int NULL = 0;
    /** An object that this participant has already written. Its number follows. */
    static final int REFERENCE = 1;

    static final int OBJECT = 2;
    static final int BOXED_PRIMITIVE = 3;
    /** A string, or the name of an enum constant. */
    static final int TEXT = 4;

    static final int ARRAY = 5;
    static final int COLLECTION = 6;
    static final int MAP = 7;
    static final int OPTIONAL = 8;
    /** The object that a wrapper wraps. */
    static final int WRAPPED = 9;

    /** An enum constant in a field whose type is an interface. The names of its class and of the constant follow. */
    static final int ENUM_WITH_CLASS = 10;

    private SavedValueTag() {}
}
