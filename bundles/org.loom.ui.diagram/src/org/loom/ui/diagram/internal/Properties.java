package org.loom.ui.diagram.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

import org.eclipse.ui.views.properties.ComboBoxPropertyDescriptor;
import org.eclipse.ui.views.properties.IPropertyDescriptor;
import org.eclipse.ui.views.properties.IPropertySource;
import org.eclipse.ui.views.properties.PropertyDescriptor;
import org.eclipse.ui.views.properties.TextPropertyDescriptor;
import org.loom.edit.Edit;
import org.loom.edit.Field;
import org.loom.edit.Target;
import org.loom.facts.BadInputException;
import org.loom.ui.diagram.internal.session.Author;
import org.loom.ui.diagram.internal.session.Session;

/** The fields of a node or a connection, for the Properties view. */
public final class Properties implements IPropertySource {
    /** The key of the last row of a node, which takes any clause. */
    public static final String ADD = "add a clause";

    private final Session session;
    private final Target target;
    private final Supplier<List<Field>> fields;
    private List<Field> read;

    Properties(Session session, Target target) {
        this.session = session;
        this.target = target;
        fields = () -> {
            try {
                return new Author(session).editing().fields(target);
            } catch (BadInputException goneOrBroken) {
                return List.of();
            }
        };
    }

    private List<Field> fields() {
        if (read == null) {
            read = fields.get();
        }
        return read;
    }

    private Optional<Field> field(Object key) {
        return fields().stream().filter(field -> field.key().equals(key)).findFirst();
    }

    /** The first choice leaves the clause out. */
    private static List<String> choices(Field field) {
        return Stream.of(List.of(""), field.choices(), List.of(field.value())).flatMap(List::stream).distinct()
                .toList();
    }

    @Override
    public IPropertyDescriptor[] getPropertyDescriptors() {
        List<PropertyDescriptor> rows = new ArrayList<>();
        for (Field field : fields()) {
            PropertyDescriptor row = field.choices().isEmpty() ? new TextPropertyDescriptor(field.key(), field.key())
                    : new ComboBoxPropertyDescriptor(field.key(), field.key(), choices(field).toArray(String[]::new));
            row.setDescription(field.help());
            rows.add(row);
        }
        if (target instanceof Target.Named && !rows.isEmpty()) {
            rows.add(new TextPropertyDescriptor(ADD, ADD));
            rows.get(rows.size() - 1).setDescription("Any clause of the language, such as: trait guilt 0.2");
        }
        return rows.toArray(IPropertyDescriptor[]::new);
    }

    @Override
    public Object getPropertyValue(Object key) {
        return field(key).<Object>map(field -> field.choices().isEmpty() ? field.value()
                : Integer.valueOf(choices(field).indexOf(field.value()))).orElse("");
    }

    @Override
    public void setPropertyValue(Object key, Object value) {
        if (ADD.equals(key) && target instanceof Target.Named node) {
            perform(new Edit.AddClause(node.name(), value.toString()));
        } else {
            field(key).ifPresent(field -> perform(new Edit.SetField(target, field.key(),
                    value instanceof Integer index ? index < 0 ? field.value() : choices(field).get(index)
                            : value.toString())));
        }
    }

    /** The view commits a cell when the selection moves on, and that selection must stand. */
    private void perform(Edit edit) {
        List<Target> selection = session.selection();
        new Author(session).perform(edit).ifPresent(change -> {
            if (!selection.contains(target) || selection.size() > 1) {
                session.select(selection);
            }
            if (target.equals(change.subject())) {
                read = null;
            }
        });
    }

    @Override
    public boolean isPropertySet(Object key) {
        return field(key).filter(field -> !field.value().isEmpty()).isPresent();
    }

    @Override
    public void resetPropertyValue(Object key) {
        setPropertyValue(key, "");
    }

    @Override
    public Object getEditableValue() {
        return target.toString();
    }
}
