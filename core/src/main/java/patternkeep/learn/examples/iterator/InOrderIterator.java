package patternkeep.learn.examples.iterator;

import static patternkeep.rules.DesignPattern.ITERATOR;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import patternkeep.rules.Role;

/** Returns the rooms to the left of a room, then the room, then the rooms to its right. */
@Role(pattern = ITERATOR, as = "iterator")
final class InOrderIterator implements Iterator<RoomTreeNode> {
    // A stack replaces recursion, which cannot pause between two rooms.
    private final Deque<RoomTreeNode> waiting = new ArrayDeque<>();

    InOrderIterator(RoomTreeNode entrance) {
        goLeftFrom(entrance);
    }

    @Override
    public boolean hasNext() {
        return !waiting.isEmpty();
    }

    @Override
    public RoomTreeNode next() {
        RoomTreeNode room = waiting.pop();
        room.right().ifPresent(this::goLeftFrom);
        return room;
    }

    private void goLeftFrom(RoomTreeNode room) {
        waiting.push(room);
        room.left().ifPresent(this::goLeftFrom);
    }
}
