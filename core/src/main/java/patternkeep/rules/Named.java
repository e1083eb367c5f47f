package patternkeep.rules;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** An enum constant as scripts, maps and snapshots spell it: {@code DOUBLE_ATTACK} is {@code double-attack}. */
public interface Named {
    String name();

    default String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    static <E extends Named> Optional<E> find(E[] choices, String id) {
        return Arrays.stream(choices).filter(choice -> choice.id().equals(id)).findFirst();
    }

    static List<String> ids(Named[] choices) {
        return Arrays.stream(choices).map(Named::id).toList();
    }
}
