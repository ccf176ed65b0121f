package org.recension.approval.pages.books;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.recension.approval.clients.RemoteError;
import org.recension.approval.clients.Services;
import org.recension.approval.pages.catalogue.AuthorityView;
import org.recension.approval.pages.catalogue.Book;
import org.recension.approval.pages.frame.Go;
import org.recension.approval.pages.frame.Link;
import org.recension.model.Authority;
import org.recension.model.CatalogueRecord;
import org.recension.model.EntityType;
import org.recension.model.RecordType;
import org.recension.runtime.access.Roles;
import org.recension.runtime.http.ApiException;

/** Saves a book, and turns a refused name into a choice. Making the choice saves again, so it is a single click. */
@Path("/ui/books")
@RolesAllowed(Roles.WRITER)
@Produces(MediaType.TEXT_HTML)
@Blocking
public class BookPage {
    private static final int SUGGESTIONS = 8;
    private static final CatalogueRecord BLANK =
            CatalogueRecord.builder().type(RecordType.BOOK.label()).build();

    /** A line of the type-ahead. */
    record Option(long id, String name, String summary) {}

    @CheckedTemplate(basePath = "books")
    static final class Templates {
        static native TemplateInstance book(
                BookForm form, @Nullable UUID id, @Nullable Book saved, @Nullable String problem);

        static native TemplateInstance form(BookForm form, @Nullable UUID id, @Nullable String problem);
    }

    private final Services services;

    BookPage(Services services) {
        this.services = services;
    }

    /**
     * @param id the source record to correct; without it the form is for a new book
     * @param saved the book that was just saved
     */
    @GET
    public TemplateInstance show(@RestQuery @Nullable UUID id, @RestQuery @Nullable UUID saved) {
        return Templates.book(BookForm.of(stored(id)), id, saved == null ? null : read(saved), null);
    }

    @POST
    @Path("/authors")
    public TemplateInstance addAuthor(@RestQuery @Nullable UUID id, MultivaluedMap<String, String> typed) {
        return Templates.form(BookForm.of(stored(id), firsts(typed)).withAnotherAuthor(), id, null);
    }

    /**
     * @param box a name that the reviewer has settled
     * @param use the authority picked for that name; without it the name becomes a new authority
     */
    @POST
    public Response save(
            @RestQuery @Nullable UUID id,
            @RestQuery @Nullable String box,
            @RestQuery @Nullable Long use,
            MultivaluedMap<String, String> typed) {
        CatalogueRecord stored = stored(id);
        BookForm form = BookForm.of(stored, firsts(typed))
                .withBoxes(name -> name.key().equals(box) ? name.linkedTo(authority(name, use)) : name);
        try {
            Book saved = services.validation()
                    .call(
                            id == null ? "POST" : "PUT",
                            id == null ? "/books" : "/books/" + id,
                            form.over(stored),
                            Book.class);
            return Go.afterAction(new Link("/ui/books").with("id", id).with("saved", saved.id()));
        } catch (ApiException refusal) {
            List<Objection> objections = refusal instanceof RemoteError remote ? Objection.in(remote) : List.of();
            BookForm again = form.withBoxes(name -> name.facing(objections));
            String problem = again.objected() ? null : refusal.error().resolution();
            return Response.ok(Templates.form(again, id, problem)).build();
        }
    }

    @GET
    @Path("/options/{type}")
    @Produces(MediaType.APPLICATION_JSON)
    public List<Option> options(EntityType type, @RestQuery @Nullable String q) {
        Link path = new Link(AuthorityView.path(type)).with("q", q).with("limit", SUGGESTIONS);
        return services.brief().validation().page(path.address(), AuthorityView.class).items().stream()
                .map(found -> new Option(found.id(), found.authority().name(), found.summary()))
                .toList();
    }

    private AuthorityView authority(NameBox name, @Nullable Long picked) {
        String path = AuthorityView.path(name.type());
        return picked == null
                ? services.validation().post(path + "?force=true", Authority.named(name.text()), AuthorityView.class)
                : services.validation().get(path + "/" + picked, AuthorityView.class);
    }

    private CatalogueRecord stored(@Nullable UUID id) {
        return id == null ? BLANK : read(id).record();
    }

    private Book read(UUID id) {
        return services.validation().get("/books/" + id, Book.class);
    }

    private static Map<String, String> firsts(MultivaluedMap<String, String> form) {
        return form.keySet().stream()
                .collect(Collectors.toMap(key -> key, key -> Objects.toString(form.getFirst(key), "")));
    }
}
