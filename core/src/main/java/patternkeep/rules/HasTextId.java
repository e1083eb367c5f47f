package patternkeep.rules;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** An enum constant as scripts, maps and snapshots spell it: {@code DOUBLE_ATTACK} is {@code double-attack}. */
public interface HasTextId {
    String name();

    default String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    static <E extends HasTextId> Optional<E> find(E[] choices, String id) {
        return Arrays.stream(choices).filter(choice -> choice.id().equals(id)).findFirst();
    }

    static List<String> ids(HasTextId[] choices) {
        return Arrays.stream(choices).map(HasTextId::id).toList();
    }
}
