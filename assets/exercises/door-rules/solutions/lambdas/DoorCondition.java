import java.util.Set;

public interface DoorCondition {
    boolean isMet(Set<String> items);

    default DoorCondition and(DoorCondition other) {
        return items -> isMet(items) && other.isMet(items);
    }

    default DoorCondition negate() {
        return items -> !isMet(items);
    }
}
