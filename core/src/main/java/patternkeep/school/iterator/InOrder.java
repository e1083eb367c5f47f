package patternkeep.school.iterator;

import static patternkeep.rules.DesignPattern.ITERATOR;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import patternkeep.rules.Role;

/** All that lies left of a room, then the room, then all that lies right of it. */
@Role(pattern = ITERATOR, as = "iterator")
final class InOrder implements Iterator<Room> {
    // Recursion could not pause between two rooms. This stack can.
    private final Deque<Room> waiting = new ArrayDeque<>();

    InOrder(Room entrance) {
        goLeftFrom(entrance);
    }

    @Override
    public boolean hasNext() {
        return !waiting.isEmpty();
    }

    @Override
    public Room next() {
        Room room = waiting.pop();
        room.right().ifPresent(this::goLeftFrom);
        return room;
    }

    private void goLeftFrom(Room room) {
        waiting.push(room);
        room.left().ifPresent(this::goLeftFrom);
    }
}
