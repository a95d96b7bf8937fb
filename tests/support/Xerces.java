import java.io.File;
import java.io.PrintStream;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import javax.xml.validation.Validator;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Checks the files 0.xml, 1.xml... of a folder against one XSD 1.1, and prints a line per error. */
public class Xerces {
    public static void main(String[] arguments) throws Exception {
        PrintStream out = new PrintStream(System.out, true, "UTF-8");
        Validator validator = SchemaFactory.newInstance("http://www.w3.org/XML/XMLSchema/v1.1")
            .newSchema(new File(arguments[0])).newValidator();
        for (int number = 0; new File(arguments[1], number + ".xml").exists(); number++) {
            String prefix = number + " ";
            validator.setErrorHandler(new DefaultHandler() {
                @Override
                public void error(SAXParseException error) {
                    out.println(prefix + error.getMessage().replaceAll("\\R", " "));
                }
            });
            validator.validate(new StreamSource(new File(arguments[1], number + ".xml")));
        }
    }
}
