package patternkeep.rules;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Something that scripts and maps name by a word: the constant {@code SWAP_MODES} is {@code swap-modes}. */
public interface HasTextId {
    /** Its name in capitals. */
    String name();

    /** Its name in lower case, with hyphens. */
    default String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The choice with this id. */
    static <E extends HasTextId> Optional<E> find(E[] choices, String id) {
        return Arrays.stream(choices).filter(choice -> choice.id().equals(id)).findFirst();
    }

    /** The id of each choice. */
    static List<String> ids(HasTextId[] choices) {
        return Arrays.stream(choices).map(HasTextId::id).toList();
    }
}
