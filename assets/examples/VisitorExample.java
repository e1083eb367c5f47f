interface Shape { void accept(ShapeVisitor visitor); }     // element
interface ShapeVisitor {                                   // visitor
    void visit(Circle circle);
    void visit(Square square);
}
record Circle(int radius) implements Shape {      // concrete element
    public void accept(ShapeVisitor visitor) { visitor.visit(this); }
}
record Square(int side) implements Shape {        // concrete element
    public void accept(ShapeVisitor visitor) { visitor.visit(this); }
}
class WidthPrinter implements ShapeVisitor {      // concrete visitor
    public void visit(Circle circle) {
        System.out.println("Circle, width " + 2 * circle.radius());
    }
    public void visit(Square square) {
        System.out.println("Square, width " + square.side());
    }
}
public class VisitorExample {
    public static void main(String[] args) {
        Shape[] drawing = {new Circle(3), new Square(4)};
        ShapeVisitor printer = new WidthPrinter();
        for (Shape shape : drawing) {
            shape.accept(printer);
        }
    }
}
