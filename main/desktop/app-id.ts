/** How Windows and macOS know the app. */
export const APP_ID = 'winnow.desktop.app';
