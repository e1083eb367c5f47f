package patternkeep.school.iterator;

import java.util.Optional;

/** A room of the cellars, which may lead on to the left and to the right. */
record Room(int number, Optional<Room> left, Optional<Room> right) {
    /** Rooms from {@code number} to {@code last}. Room n leads to rooms 2n and 2n + 1. */
    static Optional<Room> dig(int number, int last) {
        if (number > last) {
            return Optional.empty();
        }
        return Optional.of(new Room(number, dig(2 * number, last), dig(2 * number + 1, last)));
    }
}
