package org.recension.approval.pages.review;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;
import org.recension.approval.decisions.Decisions;
import org.recension.approval.decisions.Remark;
import org.recension.approval.pages.frame.Go;
import org.recension.approval.pages.queue.Entry;
import org.recension.approval.pages.queue.Queue;
import org.recension.approval.proposals.ProposalFilter;
import org.recension.approval.proposals.Proposals;
import org.recension.model.EntityId;
import org.recension.model.decisions.Kind;
import org.recension.runtime.access.Roles;
import org.recension.runtime.http.ApiException;

/** The decisions of the review page. Each leads on to the queue's next proposal, or back to the one taken back. */
@Path("/ui/decisions/{id}")
@RolesAllowed(Roles.REVIEWER)
public class DecisionRoutes {
    private final Proposals proposals;
    private final Decisions decisions;

    DecisionRoutes(Proposals proposals, Decisions decisions) {
        this.proposals = proposals;
        this.decisions = decisions;
    }

    @POST
    @Path("/approve/{as}")
    public Response approve(
            @RestPath UUID id,
            @RestPath Kind as,
            @BeanParam ProposalFilter filter,
            MultivaluedMap<String, String> form) {
        decisions.approve(id, Selection.of(form).toApproval(as, version(form), form.getFirst("note")));
        return onward(id, filter);
    }

    @POST
    @Path("/reject")
    public Response reject(@RestPath UUID id, @BeanParam ProposalFilter filter, MultivaluedMap<String, String> form) {
        decisions.reject(id, new Remark(version(form), form.getFirst("note")));
        return onward(id, filter);
    }

    /** Undoes the merge. The proposal stays out of the queue. */
    @POST
    @Path("/undo")
    public Response undo(UUID id) {
        decisions.undo(id, new Remark(null, null));
        return Go.reload();
    }

    /** Takes back whatever was decided, and shows the proposal open again. */
    @POST
    @Path("/reopen")
    public Response reopen(UUID id, @BeanParam ProposalFilter filter) {
        if (Entry.of(proposals.get(id)).inForce()) {
            decisions.undo(id, new Remark(null, null));
        }
        decisions.reopen(id, new Remark(null, null));
        return Go.afterAction(new Queue(filter).at("/ui/review/" + id));
    }

    private static Response onward(UUID id, ProposalFilter filter) {
        return Go.afterAction(
                new Queue(filter).at("/ui/review").with("after", id).with("last", id));
    }

    private static long version(MultivaluedMap<String, String> form) {
        String version = form.getFirst("version");
        if (version == null || !new EntityId(version).isNumber()) {
            throw ApiException.badRequest("The form lacks the proposal's version. Reload the page.");
        }
        return Long.parseLong(version);
    }
}
