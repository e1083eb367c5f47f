package patternkeep.learn.exercises.report;

import java.io.StringWriter;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import patternkeep.learn.exercises.CheckResult;
import patternkeep.learn.exercises.Verdict;
import patternkeep.usercode.CodeProblem;

/** Writes a verdict as a JUnit XML report, which build servers read. Each check is a test case. */
final class VerdictJunitWriter {
    /** Besides control characters, XML cannot hold half of a surrogate pair or the last two chars. */
    private static final Pattern NOT_IN_XML = Pattern.compile("[\\p{Cs}\\x{FFFE}\\x{FFFF}]");

    private final Verdict verdict;
    private final XMLStreamWriter xml;

    private VerdictJunitWriter(Verdict verdict, XMLStreamWriter xml) {
        this.verdict = verdict;
        this.xml = xml;
    }

    static String write(Verdict verdict) {
        StringWriter text = new StringWriter();
        try {
            new VerdictJunitWriter(verdict, XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text))
                    .writeSuite();
        } catch (XMLStreamException e) {
            throw new IllegalStateException("writing to a string cannot fail", e);
        }
        return text.toString();
    }

    private void writeSuite() throws XMLStreamException {
        long notPassed = verdict.checks().size() - (long) verdict.checksPassed();
        boolean ran = verdict.problems().isEmpty();
        xml.writeStartDocument("UTF-8", "1.0");
        xml.writeCharacters("\n");
        xml.writeStartElement("testsuite");
        xml.writeAttribute("name", clean(verdict.exerciseId()));
        xml.writeAttribute("tests", String.valueOf(verdict.checks().size()));
        xml.writeAttribute("failures", String.valueOf(ran ? notPassed : 0));
        xml.writeAttribute("errors", String.valueOf(ran ? 0 : notPassed));
        for (CheckResult check : verdict.checks()) {
            xml.writeCharacters("\n  ");
            writeCase(check);
        }
        xml.writeCharacters("\n");
        xml.writeEndDocument();
        xml.close();
    }

    private void writeCase(CheckResult check) throws XMLStreamException {
        xml.writeStartElement("testcase");
        xml.writeAttribute("classname", clean(verdict.exerciseId()));
        xml.writeAttribute("name", clean(check.name()));
        if (!verdict.problems().isEmpty()) {
            writeMessage(
                    "error",
                    verdict.problems().stream().map(CodeProblem::toString).collect(Collectors.joining("\n")));
        } else if (!check.passed()) {
            writeMessage("failure", ReportText.messageWithPosition(check));
        }
        if (!check.printed().isEmpty()) {
            xml.writeStartElement("system-out");
            xml.writeCharacters(clean(String.join("\n", check.printed())));
            xml.writeEndElement();
        }
        xml.writeEndElement();
    }

    /** Some programs show only the attribute, and others only the content. */
    private void writeMessage(String element, String message) throws XMLStreamException {
        xml.writeStartElement(element);
        xml.writeAttribute("message", clean(message.lines().findFirst().orElse("")));
        xml.writeCharacters(clean(message));
        xml.writeEndElement();
    }

    private static String clean(String text) {
        return NOT_IN_XML.matcher(ReportText.printable(text)).replaceAll("?");
    }
}
