/** The Sirius viewpoint's registration, and its access to Sirius by reflection. */
package org.loom.sirius.internal;
