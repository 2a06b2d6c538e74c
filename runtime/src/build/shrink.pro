# ProGuard keeps the public classes of the exported packages, and what is listed here.
# It renames, merges or drops the rest.

# What the processor calls besides. It fails to compile when something is missing here.
-keep public class dev.formwright.runtime.load.*,
    dev.formwright.runtime.model.*,
    dev.formwright.runtime.plan.*,
    dev.formwright.runtime.diagnosis.Problems,
    dev.formwright.runtime.link.Documents,
    dev.formwright.runtime.read.Located { public *; }
-keep class dev.formwright.runtime.diagnosis.NearMiss { public *** hint(...); }
-keep class dev.formwright.runtime.evaluate.Evaluator { public <init>(...); public *** check(...); }
-keep class dev.formwright.runtime.fieldmap.FieldMap { public *** export(...); public *** isOne(...); }
-keep class dev.formwright.runtime.read.JsonWriter { public *** write(...); }
-keep class dev.formwright.runtime.read.SourceReader { public *** read(...); }

# What Jackson, serialization, EnumSet and EnumMap reach by reflection.
-keep class dev.formwright.runtime.binding.Jackson* { *; }
-keepclassmembers class * { @com.fasterxml.jackson.annotation.* *; }
-keepclassmembers !enum * implements java.io.Serializable { <fields>; }
-keepclassmembers enum * { public static **[] values(); }

-keep class module-info
-keepattributes Module,Signature,Exceptions,InnerClasses,EnclosingMethod,Record,PermittedSubclasses
-keepattributes MethodParameters,*Annotation*

-repackageclasses dev.formwright.x
-dontusemixedcaseclassnames
-overloadaggressively

# Inlining would undo the method sizes that were chosen for the JIT, and the other three save nothing.
-optimizeaggressively
-optimizations !method/inlining/*,!*/marking/*,!*/specialization/*,!*/generalization/*

# Its methods take any arguments, so ProGuard finds none that match.
-dontwarn java.lang.invoke.VarHandle
-dontnote
