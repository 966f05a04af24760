/** The Java services that the viewpoint's expressions call. */
package org.loom.sirius.internal.services;
