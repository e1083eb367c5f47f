package patternkeep.registry;

/**
 * An object that plays a part in one of the game's patterns, such as a shield or a stance. Do not implement this
 * interface directly: extend or implement a family, such as {@code Shield} or {@code Modifier}.
 *
 * <p>The game saves and restores a participant's fields, so rewind and saves work with no code of yours. A field may
 * hold a primitive, a string, an enum, a record, an array, a list, a set, a map, an optional, another participant, or
 * an object of your own class that has only such fields.
 */
public interface Participant {}
