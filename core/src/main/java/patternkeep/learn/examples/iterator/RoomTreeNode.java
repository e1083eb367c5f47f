package patternkeep.learn.examples.iterator;

import java.util.Optional;

/** A room of the cellars. It may lead to a room on the left and a room on the right. */
record RoomTreeNode(int number, Optional<RoomTreeNode> left, Optional<RoomTreeNode> right) {
    /** Rooms from {@code number} to {@code last}. Room n leads to rooms 2n and 2n + 1. */
    static Optional<RoomTreeNode> buildTree(int number, int last) {
        if (number > last) {
            return Optional.empty();
        }
        return Optional.of(new RoomTreeNode(number, buildTree(2 * number, last), buildTree(2 * number + 1, last)));
    }
}
