package org.recension.runtime.db;

import jakarta.inject.Singleton;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Types;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.postgresql.PGConnection;
import org.postgresql.copy.CopyIn;

/**
 * Runs SQL in the current transaction, or by itself if there is none. Changes that Hibernate has not flushed are not seen.
 *
 * <p>Numbers, booleans, UUIDs, collections of UUIDs and bytes are bound as such. All other parameters go as text of unstated type, which the
 * server reads as its place requires, so cast where that is open: {@code unnest(?::uuid[])}, {@code ?::text is null}. A
 * collection is an array, and an enum is its label if it has one and else its name.
 */
@Singleton
public class Sql {
    private static final int FETCH_SIZE = 1000;

    private final DataSource source;
    private final Map<String, List<ColumnType>> columnsByTarget = new ConcurrentHashMap<>();

    Sql(DataSource source) {
        this.source = source;
    }

    /** Returns the number of rows changed. */
    public int update(String sql, @Nullable Object... parameters) {
        return prepared(sql, parameters, statement -> statement.execute() ? 0 : statement.getUpdateCount());
    }

    public <T> List<T> list(String sql, Function<Row, T> mapper, @Nullable Object... parameters) {
        var all = new ArrayList<T>();
        forEach(sql, row -> all.add(mapper.apply(row)), parameters);
        return all;
    }

    public <T> Optional<T> first(String sql, Function<Row, T> mapper, @Nullable Object... parameters) {
        return list(sql, mapper, parameters).stream().findFirst();
    }

    /** The first column of a query that gives one row, such as a count. Null gives zero. */
    public long number(String sql, @Nullable Object... parameters) {
        return prepared(sql, parameters, statement -> {
            try (ResultSet results = statement.executeQuery()) {
                return results.next() ? results.getLong(1) : 0;
            }
        });
    }

    /** Inside a transaction the rows stream, in bounded memory. */
    public void forEach(String sql, Consumer<Row> action, @Nullable Object... parameters) {
        prepared(sql, parameters, statement -> {
            statement.setFetchSize(FETCH_SIZE);
            try (ResultSet results = statement.executeQuery()) {
                var row = new Row(results);
                while (results.next()) {
                    action.accept(row);
                }
            }
            return true;
        });
    }

    /**
     * Inserts rows by {@code COPY}. The writer must run no other SQL.
     *
     * @param target a table and its columns: {@code record (id, body)}
     */
    public void copy(String target, Consumer<CopyRows> writer) {
        List<ColumnType> columns = columnsOf(target);
        try (Connection connection = source.getConnection()) {
            CopyIn copy = connection
                    .unwrap(PGConnection.class)
                    .getCopyAPI()
                    .copyIn("copy " + target + " from stdin (format binary)");
            try {
                var rows = new CopyRows(copy, columns);
                writer.accept(rows);
                rows.finish();
                copy.endCopy();
            } finally {
                if (copy.isActive()) {
                    copy.cancelCopy();
                }
            }
        } catch (SQLException e) {
            throw new SqlFailure(e);
        }
    }

    /** Waits for this service's lock of that name, across replicas, and holds it to the end of the transaction. */
    public void lock(String name) {
        update("select pg_advisory_xact_lock(hashtextextended(current_schema() || '/' || ?, 0))", name);
    }

    /** Like {@link #lock}, but many may hold it this way at once. */
    public void lockShared(String name) {
        update("select pg_advisory_xact_lock_shared(hashtextextended(current_schema() || '/' || ?, 0))", name);
    }

    /** Like {@link #lock}, but answers false at once if another has it. */
    public boolean tryLock(String name) {
        return number("select pg_try_advisory_xact_lock(hashtextextended(current_schema() || '/' || ?, 0))::int", name)
                == 1;
    }

    /** Has a table to itself until the transaction ends, unless anything else is using it, as a backup would be. */
    public boolean tryLockTable(String table) {
        return number("select try_lock_table(?::regclass)::int", table) == 1;
    }

    private List<ColumnType> columnsOf(String target) {
        List<ColumnType> columns = columnsByTarget.get(target);
        if (columns == null) {
            String[] names = target.split("[ ,()]+");
            columns = list(
                    """
                    select atttypid::int as oid from unnest(?::text[]) with ordinality as asked (name, place)
                    join pg_attribute on attname = name and attrelid = ?::regclass order by place""",
                    row -> ColumnType.withOid(row.integer("oid")),
                    List.of(names).subList(1, names.length),
                    names[0]);
            columnsByTarget.put(target, columns);
        }
        return columns;
    }

    private interface Work<T> {
        T run(PreparedStatement statement) throws SQLException;
    }

    private <T> T prepared(String sql, @Nullable Object[] parameters, Work<T> work) {
        try (Connection connection = source.getConnection();
                PreparedStatement statement = connection.prepareStatement(sql)) {
            for (int i = 0; i < parameters.length; i++) {
                bind(statement, i + 1, parameters[i]);
            }
            return work.run(statement);
        } catch (SQLException e) {
            throw new SqlFailure(e);
        }
    }

    private static void bind(PreparedStatement statement, int index, @Nullable Object value) throws SQLException {
        if (value instanceof Number || value instanceof Boolean || value instanceof UUID || value instanceof byte[]) {
            statement.setObject(index, value);
        } else if (value != null && IdArray.holds(value)) {
            statement.setObject(index, new IdArray((Collection<?>) value));
        } else {
            statement.setObject(index, value == null ? null : SqlText.of(value), Types.OTHER);
        }
    }
}
