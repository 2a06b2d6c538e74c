package dev.formwright.processor.typemodel;

import dev.formwright.processor.input.ApiPart;
import dev.formwright.processor.typemodel.outline.Kinds;
import dev.formwright.processor.typemodel.outline.Outline;
import dev.formwright.processor.typemodel.outline.SchemaSet;
import dev.formwright.processor.typemodel.outline.Split;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Chooses the type for each place of use, and has types declared as they are needed. */
final class Slots {
  private static final int DEEPEST_GENERIC = 6;

  private final Typing typing;
  private int depth;

  Slots(Typing typing) {
    this.typing = typing;
  }

  void declareRoot(Subject root) {
    Outline flat = root.outline().flat();
    Sort sort = Sort.of(flat);
    Split split = Split.of(root.outline(), typing.outlines);
    boolean object = sort == Sort.RECORD || sort == Sort.MAP;
    // A form is filled in as an object, even where its root does not insist on one.
    boolean loose = flat.isLoose() && sort != Sort.ANY && !(object && root.unit().model().form());
    boolean nullable = flat.typed().meets(Kinds.NULL) && (object || sort.isDeclared());
    if (split != null || loose || nullable || sort == Sort.UNION) {
      typing.declareRoot(root, "", each -> new UnionTypes(typing, each).root(split));
    } else if (object || sort.isDeclared()) {
      typing.declareRoot(root, "", each -> body(each, object ? Sort.RECORD : sort));
    } else {
      typing.declareRoot(
          root, "|wrapper", each -> typing.wrapper(each, plain(each, sort), isNullable(flat)));
    }
  }

  /**
   * A part of an OpenAPI document has the type that a property would have, in a wrapper if it must
   * have a name.
   */
  void declarePart(Subject part, ApiPart.Need need) {
    Slot slot = of(part);
    JavaType type = slot.type();
    boolean holdsTypes =
        type.leaf() instanceof JavaType.Declared leaf && leaf.key().startsWith(part.path().key());
    boolean wanted =
        need == ApiPart.Need.NAMED
            || holdsTypes
            || (need == ApiPart.Need.BODY && !type.equals(type.leaf()));
    if (!wanted || typing.hasType(part.path())) {
      return;
    }
    if (slot.loose()) {
      typing.declareRoot(
          part,
          "|wrapper",
          each -> new UnionTypes(typing, each).root(Split.of(each.outline(), typing.outlines)));
    } else {
      typing.declareRoot(part, "|wrapper", each -> typing.wrapper(each, type, slot.nullable()));
    }
  }

  /** The type for a member, whose record can keep values that do not fit. */
  Slot member(SchemaSet demand, Subject outer, TypePath path) {
    SchemaSet branches = typing.outlines.ofBranchesAlone(demand);
    Slot slot = of(typing.subjects.of(branches == null ? demand : branches, outer, path));
    boolean loose = slot.loose() || (branches != null && slot.type() != JavaType.Plain.JSON);
    return new Slot(slot.type(), slot.nullable(), loose, slot.subject());
  }

  /** A type that holds every valid value. */
  Slot element(SchemaSet demand, Subject outer, TypePath path) {
    Slot slot = member(demand, outer, path);
    if (!slot.loose()) {
      return slot;
    }
    Subject typed = slot.subject();
    Subject wider = typed.part(typed.outline(), "other", typed.path().beside("/other", "OrOther"));
    JavaType union = typing.declare(wider, each -> new UnionTypes(typing, each).orOther(slot));
    return new Slot(union, slot.nullable(), false, typed);
  }

  /** Only an object can set aside text that breaks its format. Elsewhere it has to stay text. */
  static JavaType outsideObject(Subject holder, JavaType type) {
    return holder.isTolerant() && type.isFormatted() ? type.withLeaf(JavaType.Plain.STRING) : type;
  }

  Slot of(Subject start) {
    Outline whole = start.outline().flat();
    Subject subject = start;
    JavaType existing = typing.overrides.existingType(subject);
    Split split = Split.of(subject.outline(), typing.outlines);
    // A union with one possible case is that case.
    while (existing == null
        && split != null
        && split.branches().size() == 1
        && split.tag() == null
        && !typing.isDeclared(subject)) {
      subject = typing.subjects.of(split.branches().get(0), subject, subject.path());
      existing = typing.overrides.existingType(subject);
      split = Split.of(subject.outline(), typing.outlines);
    }
    if (existing != null) {
      return new Slot(existing, isNullable(whole), false, subject);
    }
    Sort sort = Sort.of(subject.outline().flat());
    JavaType type = typeOf(subject, sort, split);
    if (type == JavaType.Plain.JSON) {
      return new Slot(type, false, false, subject);
    }
    boolean holdsAll =
        (split != null || sort == Sort.UNION) && UnionTypes.takesAll(subject.outline(), split);
    boolean loose = !holdsAll && (whole.isLoose() || subject.outline().flat().isLoose());
    return new Slot(type, isNullable(whole), loose, subject);
  }

  private JavaType typeOf(Subject subject, Sort sort, @Nullable Split split) {
    if (split != null || sort == Sort.UNION) {
      return typing.declare(subject, each -> new UnionTypes(typing, each).of(split));
    } else if (sort.isDeclared() || typing.isDeclared(subject)) {
      return typing.declare(subject, each -> body(each, sort));
    } else if ((sort == Sort.LIST || sort == Sort.MAP) && isEndless(subject.outline())) {
      Subject wrapper = subject.part(subject.outline(), "wrapper", subject.path());
      return typing.declare(wrapper, each -> typing.wrapper(each, plain(each, sort), false));
    }
    return plain(subject, sort);
  }

  private static boolean isNullable(Outline outline) {
    return outline.typed().meets(Kinds.NULL) && !outline.typed().equals(Kinds.NULL);
  }

  private TypeBody body(Subject subject, Sort sort) {
    return switch (sort) {
      case OPTIONS -> new OptionTypes(typing, subject).body();
      case TUPLE -> new TupleTypes(typing, subject).body();
      default -> new RecordTypes(typing, subject).body();
    };
  }

  private JavaType plain(Subject subject, Sort sort) {
    Outline outline = subject.outline().flat();
    if (sort == Sort.ANY) {
      return typing.untyped(subject, outline.kinds().isEmpty() ? null : whyAnyType(subject));
    }
    if (sort == Sort.SCALAR) {
      OptionTypes.reportIfTooMany(typing, subject);
      return ScalarTypes.of(outline, subject.unit().typeOptions());
    }
    SchemaSet parts = elementOf(outline, sort);
    if (outline.values().closed() && typing.outlines.of(parts).flat().typed().isEmpty()) {
      return new ConstantTypes(typing, subject).container(DEEPEST_GENERIC - depth);
    }
    depth++;
    Slot element =
        element(parts, subject, sort == Sort.LIST ? subject.home().item() : subject.home().value());
    depth--;
    return sort == Sort.LIST
        ? new JavaType.ListOf(element.type(), element.nullable())
        : new JavaType.MapOf(element.type(), element.nullable());
  }

  private static String whyAnyType(Subject subject) {
    boolean file =
        subject.unit().model().form()
            && subject.nodes().stream()
                .flatMap(
                    node -> node.annotations().chain("x-jsf-presentation", "inputType").stream())
                .anyMatch(input -> input.value().asText().equals("file"));
    return file
        ? "a form does not check the \"type\" of a file input"
        : "the schema allows any type";
  }

  private static SchemaSet elementOf(Outline outline, Sort sort) {
    return sort == Sort.LIST ? outline.array().rest() : outline.object().rest();
  }

  /** Whether a list or map holds itself, or nests so deeply, that it needs a name. */
  private boolean isEndless(Outline start) {
    if (depth >= DEEPEST_GENERIC) {
      return true;
    }
    List<Outline> chain = new ArrayList<>();
    Outline outline = start;
    for (int i = 0; i <= DEEPEST_GENERIC; i++) {
      Sort sort = Sort.of(outline.flat());
      if (sort != Sort.LIST && sort != Sort.MAP) {
        return false;
      }
      outline = typing.outlines.of(elementOf(outline.flat(), sort));
      if (chain.contains(outline)) {
        return chain.subList(chain.indexOf(outline), chain.size()).stream()
            .anyMatch(each -> typing.likeness.sameType(start, each));
      }
      chain.add(outline);
    }
    return false;
  }
}
