--#METADATA#{"CREATABLE_INSTANCES":["Accessory","AccessoryDescription","Accoutrement","Actor","AdGui","AdPlacement","AdPortal","AdvancedDragger","AirController","AlignOrientation","AlignPosition","AngularVelocity","Animation","AnimationConstraint","AnimationController","AnimationGraphDefinition","AnimationNodeDefinition","AnimationRigData","AnimationValueNodeDefinition","AnimationValueOutputDefinition","Animator","Annotation","ArcHandles","Atmosphere","AtmosphereSensor","Attachment","AudioAnalyzer","AudioChannelMixer","AudioChannelSplitter","AudioChorus","AudioCompressor","AudioDeviceInput","AudioDeviceOutput","AudioDistortion","AudioEcho","AudioEmitter","AudioEqualizer","AudioFader","AudioFilter","AudioFlanger","AudioGate","AudioLimiter","AudioListener","AudioPitchShifter","AudioPlayer","AudioRecorder","AudioReverb","AudioSearchParams","AudioSpeechToText","AudioTextToSpeech","AudioTremolo","AudioWindSynthesizer","AuroraScript","AvatarAbilityRules","AvatarAccessoryRules","AvatarAnimationRules","AvatarBodyRules","AvatarClothingRules","AvatarCollisionRules","AvatarRules","Backpack","BallSocketConstraint","Beam","BillboardGui","BinaryStringValue","BindableEvent","BindableFunction","BlockMesh","BloomEffect","BlurEffect","BodyAngularVelocity","BodyColors","BodyForce","BodyGyro","BodyPartDescription","BodyPosition","BodyThrust","BodyVelocity","Bone","BoolValue","BoxHandleAdornment","Breakpoint","BrickColorValue","BubbleChatMessageProperties","BuoyancySensor","CFrameValue","CSGDictionaryService","Camera","CanvasGroup","CharacterMesh","ChorusSoundEffect","ClickDetector","ClimbController","Clouds","Color3Value","ColorCorrectionEffect","ColorGradingEffect","CompositeValueCurve","CompressorSoundEffect","ConeHandleAdornment","Configuration","ControlState","ControllerManager","ControllerPartSensor","CornerWedgePart","CurveAnimation","CustomEvent","CustomEventReceiver","CustomLog","CylinderHandleAdornment","CylinderMesh","CylindricalConstraint","DataStoreGetOptions","DataStoreIncrementOptions","DataStoreOptions","DataStoreSetOptions","DebuggerWatch","Decal","DepthOfFieldEffect","Dialog","DialogChoice","DigitsRigDescription","DistortionSoundEffect","DoubleConstrainedValue","DragDetector","Dragger","EchoSoundEffect","EqualizerSoundEffect","EulerRotationCurve","ExperienceInviteOptions","ExplorerFilter","Explosion","FaceControls","FileMesh","Fire","Flag","FlagStand","FlangeSoundEffect","FloatCurve","FloorWire","FluidForceSensor","FlyweightService","Folder","ForceField","Frame","FunctionalTest","GeneratedFolder","GetTextBoundsParams","Glue","GroundController","GuiMain","Handles","HapticEffect","Hat","HeightmapImporterService","HiddenSurfaceRemovalAsset","Highlight","HingeConstraint","Hint","Hole","HopperBin","Humanoid","HumanoidController","HumanoidDescription","HumanoidRigDescription","IKControl","ImageButton","ImageHandleAdornment","ImageLabel","InputAction","InputActionLabel","InputBinding","InputContext","IntConstrainedValue","IntValue","InternalSyncItem","IntersectOperation","Keyframe","KeyframeMarker","KeyframeSequence","LineForce","LineHandleAdornment","LinearVelocity","LocalScript","LocalizationTable","MakeupDescription","ManualGlue","ManualWeld","MarkerCurve","MaterialVariant","MemoryStoreService","MeshPart","Message","Model","ModuleScript","Motor","Motor6D","MotorFeature","NegateOperation","NoCollisionConstraint","Noise","NonReplicatedCSGDictionaryService","NumberPose","NumberValue","ObjectValue","OperationGraph","Pants","ParabolaAdornment","Part","PartOperation","PartOperationAsset","ParticleEmitter","Path2D","Path3D","PathfindingLink","PathfindingModifier","PitchShiftSoundEffect","Plane","PlaneConstraint","Player","PluginAction","PluginCapabilities","PointLight","Pose","PrismaticConstraint","ProceduralModel","ProximityPrompt","ProximityPromptService","PyramidHandleAdornment","RTAnimationTracker","RayValue","RealtimeMedia","ReflectionMetadata","ReflectionMetadataCallbacks","ReflectionMetadataClass","ReflectionMetadataClasses","ReflectionMetadataEnum","ReflectionMetadataEnumItem","ReflectionMetadataEnums","ReflectionMetadataEvents","ReflectionMetadataFunctions","ReflectionMetadataMember","ReflectionMetadataProperties","ReflectionMetadataYieldFunctions","RelativeGui","RemoteEvent","RemoteFunction","RenderingTest","ReverbSoundEffect","RigidConstraint","RocketPropulsion","RodConstraint","RopeConstraint","Rotate","RotateP","RotateV","RotationCurve","ScreenGui","Script","ScrollingFrame","Seat","SelectionBox","SelectionPartLasso","SelectionPointLasso","SelectionSphere","Shirt","ShirtGraphic","SkateboardController","SkateboardPlatform","Skin","Sky","Smoke","Snap","Sound","SoundGroup","Sparkles","SpawnLocation","SpecialMesh","SphereHandleAdornment","SpotLight","SpringConstraint","StandalonePluginScripts","StarterGear","StateMachineDefinition","StateMachineTransitionDefinition","StringValue","StudioAttachment","StudioCallout","StyleDerive","StyleLink","StyleQuery","StyleRule","StyleSheet","SunRaysEffect","SurfaceAppearance","SurfaceGui","SurfaceLight","SurfaceSelection","SwimController","Team","TeleportOptions","TerrainDetail","TerrainRegion","TestService","TextBox","TextButton","TextChannel","TextChannelWindow","TextChatCommand","TextChatMessageProperties","TextDocument","TextGenerator","TextLabel","Texture","Tool","Torque","TorsionSpringConstraint","TrackerStreamAnimation","Trail","TremoloSoundEffect","TrussPart","Tween","UIAspectRatioConstraint","UICorner","UIDragDetector","UIFlexItem","UIGradient","UIGridLayout","UIListLayout","UIPadding","UIPageLayout","UIScale","UIShadow","UISizeConstraint","UIStroke","UITableLayout","UITextSizeConstraint","UnionOperation","UniversalConstraint","UnreliableRemoteEvent","ValueCurve","Vector3Curve","Vector3Value","VectorForce","VehicleController","VehicleSeat","VelocityMotor","VideoDeviceInput","VideoDisplay","VideoFrame","VideoPlayer","ViewportCamera","ViewportFrame","VirtualInputManager","VisualizationMode","VisualizationModeCategory","WedgePart","Weld","WeldConstraint","Wire","WireframeHandleAdornment","WorkspaceAnnotation","WorldModel","WrapDeformer","WrapLayer","WrapTarget","WrapTextureTransfer"],"SERVICES":["AccountService","AchievementService","ActivityHistoryEventService","AdService","AnalyticsService","AnimatedImageService","AnimationClipProvider","AnimationFromVideoCreatorService","AnimationFromVideoCreatorStudioService","AnnotationsService","AppAgeSignalsService","AppLifecycleObserverService","AppRatingPromptService","AppStorageService","AppUpdateService","AssetCounterService","AssetDeliveryProxy","AssetImportService","AssetManagerService","AssetQualityService","AssetService","AudioFocusService","AuroraScriptService","AuroraService","AvatarChatService","AvatarCreationService","AvatarEditorService","AvatarImportService","AvatarSettings","BackendReplicatedStorage","BackendServerScriptService","BackendServerStorage","BadgeService","BranchService","BrowserService","BugReporterService","BulkImportService","CSGDictionaryService","CacheableContentProvider","CallingService","CalloutService","CaptureService","ChangeHistoryService","ChangeHistoryStreamingService","Chat","ClientStorageService","CloudCRUDService","CloudExecutionService","ClusterPacketCache","CollaboratorsService","CollectionService","CommerceService","ConfigService","ConfigureServerService","ConnectivityService","ContentProvider","ContextActionService","ControllerService","CookiesService","CoreGui","CoreGuiConfiguration","CorePackages","CoreScriptDebuggingManagerHelper","CoreScriptSyncService","CreationDBService","CreatorStoreService","CrossDMScriptChangeListener","DataStoreService","Debris","DebugSettings","DebuggablePluginWatcher","DebuggerConnectionManager","DebuggerManager","DebuggerUIService","DeferredAssetManagerService","DesignFoundationsService","DeviceDisplayService","DeviceIdService","DraftsService","DraggerService","EditableService","EditorSourceService","EncodingService","EventIngestService","ExampleV2Service","ExperienceAuthService","ExperienceNotificationService","ExperienceService","ExperienceStateCaptureService","ExperienceStateRecordingService","ExplorerServiceVisibilityService","ExternalIdentityService","FaceAnimatorService","FacialAgeEstimationService","FacialAnimationRecordingService","FacialAnimationStreamingServiceV2","FeatureRestrictionManager","FileManagerService","FileSyncReplicationService","FlagStandService","FlyweightService","FriendService","GamePassService","GameSettings","GamepadService","GenerationService","GenericChallengeService","Geometry","GeometryService","GongService","GroupService","GuiService","GuidRegistryService","HSRDataContentProvider","HapticService","HarmonyService","HeapProfilerService","HeatmapQueryService","HeatmapService","HeightmapImporterService","Hopper","HttpRbxApiService","HttpService","ILegacyStudioBridge","IXPService","ImageScreenCaptureService","IncrementalPatchBuilder","InsertService","InstanceExtensionsService","InstanceFileSyncService","IntentService","InternalMessagingService","InternalMessagingServiceVerifier","InternalSyncService","JointsService","KeyboardService","KeyframeSequenceProvider","LanguageService","LegacyStudioBridge","Lighting","LinkingService","LiveScriptingService","LiveSyncService","LocalStorageService","LocalizationService","LodDataService","LogReporterService","LogService","LoginService","LuaSettings","LuaWebService","LuauExpressionService","LuauScriptAnalyzerService","MLModelDeliveryService","MLService","MarketplaceService","MatchmakingService","MaterialGenerationService","MaterialService","MemStorageService","MemoryStoreService","MeshContentProvider","MessageBusService","MessagingService","MetaBreakpointManager","MicroProfilerService","ModerationService","MomentsService","MouseService","NetworkClient","NetworkServer","NetworkSettings","NonReplicatedCSGDictionaryService","NotificationService","OmniRecommendationsService","OpenCloudService","PackageService","PackageUIService","Packages","PartyEmulatorService","PatchBundlerFileWatch","PathfindingService","PerformanceControlService","PermissionsService","PhysicsService","PhysicsSettings","PinShortcutService","PlaceAssetIdsService","PlaceStatsService","PlacesService","PlatformCloudStorageService","PlatformFriendsService","PlatformLibraries","PlayerDataService","PlayerEmulatorService","PlayerHydrationService","PlayerViewService","Players","PluginConnectionService","PluginDebugService","PluginGuiService","PluginManagementService","PluginPolicyService","PointsService","PolicyService","PopLatencyService","Preloaded","ProceduralBehaviorSchedulerService","ProcessInstancePhysicsService","ProjectService","ProximityPromptService","PublishService","QueueService","RbxAnalyticsService","RecommendationService","ReflectionService","RemoteCommandService","RemoteCursorService","RemoteDebuggerServer","RenderSettings","ReplicatedFirst","ReplicatedStorage","RequestOrchestratorService","RibbonNotificationService","RobloxPluginGuiService","RobloxReplicatedStorage","RobloxServerStorage","RolloutValidationService","RomarkRbxAnalyticsService","RomarkService","RtMessagingService","RunService","RuntimeContentService","RuntimeScriptService","SafetyService","SceneAnalysisService","ScriptChangeService","ScriptCloneWatcher","ScriptCloneWatcherHelper","ScriptCommitService","ScriptContext","ScriptDebuggerService","ScriptEditorService","ScriptProfilerService","ScriptRegistrationService","ScriptScannerService","ScriptService","Selection","SelectionHighlightManager","SerializationService","ServerScriptService","ServerStorage","ServiceVisibilityService","SessionCheckService","SessionService","SharedTableRegistry","SlimAnimationReplicationService","SlimContentProvider","SlimDebugSettings","SlimReplicationService","SlimService","SmoothVoxelsUpgraderService","SocialService","SolidModelContentProvider","SoundService","SoundShimService","SpawnerService","StartPageService","StarterGui","StarterPack","StarterPlayer","StartupMessageService","Stats","StopWatchReporter","Studio","StudioAssetService","StudioCameraService","StudioCaptureService","StudioData","StudioDeviceEmulatorService","StudioDeviceSimulatorService","StudioPublishService","StudioScriptDebugEventListener","StudioSdkService","StudioService","StudioTestService","StudioUserService","StudioWidgetsService","StylingService","SystemThemeService","TaskScheduler","TeamCreateData","TeamCreatePublishService","TeamCreateService","Teams","TelemetryService","TeleportService","TemporaryCageMeshProvider","TemporaryScriptService","TestService","TextBoxService","TextChatService","TextService","TextureGenerationService","ThirdPartyUserService","TimerService","ToastNotificationService","TouchInputService","TraceRouteService","TracerService","TutorialService","TweenService","UGCAvatarService","UGCValidationService","UIDragDetectorService","UniqueIdLookupService","UnvalidatedAssetService","UserGameSettings","UserInputService","UserService","UserStorageService","VRService","VRStatusService","VersionControlService","VideoCaptureService","VideoScreenCaptureService","VideoService","VirtualInputManager","VirtualUser","VisibilityCheckDispatcher","Visit","VisualizationModeService","VoiceChatInternal","VoiceChatService","WebSocketService","WebViewService","WindowProtocolService","Workspace","WrapContentProvider","WrapDeformMeshProvider"]}
-- Date: 2026-09-23
-- Generated by `cargo xtask roblox-api`: change xtask/roblox-api, not this file.
-- The facts are from @rbxts/types 1.0.954 (by roblox-ts) and rbx_reflection_database
-- (by the Rojo developers), both under the MIT licence.

declare extern type Accessory extends Accoutrement with
	AccessoryType: EnumAccessoryType
end
declare extern type AccessoryDescription extends Instance with
	AccessoryType: EnumAccessoryType
	AssetId: number
	function GetAppliedInstance(self): Instance?
	read Instance: Instance
	write Instance: Instance?
	IsLayered: boolean
	Order: number
	Position: Vector3
	Puffiness: number -- deprecated
	Rotation: Vector3
	Scale: Vector3
end
declare extern type AccountService extends Instance with
end
declare extern type Accoutrement extends Instance with
	AttachmentForward: Vector3
	AttachmentPoint: CFrame
	AttachmentPos: Vector3
	AttachmentRight: Vector3
	AttachmentUp: Vector3
end
declare extern type AchievementService extends Instance with
end
declare extern type ActivityHistoryEventService extends Instance with
end
declare extern type Actor extends Model with
	function BindToMessage(self, topic: string, callback: (...any) -> ...any): RBXScriptConnection
	function BindToMessageParallel(self, topic: string, callback: (...any) -> ...any): RBXScriptConnection
	function SendMessage(self, topic: string, ...: any)
end
declare extern type AdGui extends SurfaceGuiBase with
	AdShape: EnumAdShape
	EnableVideoAds: boolean
	FallbackImage: ContentId
	FallbackImageContent: Content
	read OnAdEvent: ((eventInfo: { [string]: any }) -> boolean) -- deprecated
	write OnAdEvent: ((eventInfo: { [string]: any }) -> boolean)?
	Status: EnumAdUnitStatus
end
declare extern type AdPlacement extends Instance with
	read ActivationInstance: Instance
	write ActivationInstance: Instance?
	AdFormat: EnumAdFormat
	PlacementId: number
	RewardId: string
	RewardImageContent: Content
	RewardName: string
	Visible: boolean
end
declare extern type AdPortal extends Instance with
	Status: EnumAdUnitStatus
end
declare extern type AdReward with
end
declare extern type AdService extends Instance with
	function CreateAdRewardFromDevProductId(self, devProductId: number): AdReward
	function GetAdAvailabilityNowAsync(self, adFormat: EnumAdFormat): { [string]: any }
	function GetCampaignEligibilityAsync(self, campaignId: string, player: Player?): { [string]: any }
	function RegisterAdOpportunityAsync(self, instance: Instance, placementId: number?)
	function RegisterDisclosureButton(self, disclosureButton: GuiButton, adIntegrationPlacementId: string)
	function RegisterImpressionSource(self, instance: Instance, adIntegrationPlacementId: string)
	function ShowRewardedVideoAdAsync(self, player: Player, reward: AdReward, placementId: number?): EnumShowAdResult
	@deprecated function ShowVideoAd(self)
	function UnregisterAdOpportunity(self, instance: Instance)
	VideoAdClosed: RBXScriptSignal<(boolean)> -- deprecated
end
declare extern type AdvancedDragger extends Instance with
end
declare extern type AirController extends ControllerBase with
	BalanceMaxTorque: number
	BalanceSpeed: number
	LinearImpulse: Vector3
	MaintainAngularMomentum: boolean
	MaintainLinearMomentum: boolean
	MoveMaxForce: number
	TurnMaxTorque: number
	TurnSpeedFactor: number
end
declare extern type AlignOrientation extends Constraint with
	AlignType: EnumAlignType
	CFrame: CFrame
	LookAtPosition: Vector3
	MaxAngularVelocity: number
	MaxTorque: number
	Mode: EnumOrientationAlignmentMode
	PrimaryAxis: Vector3
	PrimaryAxisOnly: boolean
	ReactionTorqueEnabled: boolean
	Responsiveness: number
	RigidityEnabled: boolean
	SecondaryAxis: Vector3
end
declare extern type AlignPosition extends Constraint with
	ApplyAtCenterOfMass: boolean
	ForceLimitMode: EnumForceLimitMode
	ForceRelativeTo: EnumActuatorRelativeTo
	MaxAxesForce: Vector3
	MaxForce: number
	MaxVelocity: number
	Mode: EnumPositionAlignmentMode
	Position: Vector3
	ReactionForceEnabled: boolean
	Responsiveness: number
	RigidityEnabled: boolean
end
declare extern type AnalyticsService extends Instance with
	@deprecated function FireCustomEvent(self, player: Player?, eventCategory: string, customData: any)
	@deprecated function FireEvent(self, category: string, value: any)
	@deprecated function FireInGameEconomyEvent(self, player: Player?, itemName: string, economyAction: EnumAnalyticsEconomyAction, itemCategory: string, amount: number, currency: string, location: { read [string]: string }?, customData: any)
	@deprecated function FireLogEvent(self, player: Player?, logLevel: EnumAnalyticsLogLevel, message: string, debugInfo: { read errorCode: string?, read stackTrace: string?, read [string]: any }?, customData: any)
	@deprecated function FirePlayerProgressionEvent(self, player: Player?, category: string, progressionStatus: EnumAnalyticsProgressionStatus, location: { read [string]: string }?, statistics: { read [string]: number }?, customData: any)
	function GetDurationLoggerTimestamp(self): number
	function GetPlayerSegmentsAsync(self, player: Player): { [string]: any }
	function LogCustomEvent(self, player: Player, eventName: string, value: number?, customFields: { [any]: any }?)
	function LogEconomyEvent(self, player: Player, flowType: EnumAnalyticsEconomyFlowType, currencyType: string, amount: number, endingBalance: number, transactionType: string, itemSku: string?, customFields: { [any]: any }?)
	function LogFunnelStepEvent(self, player: Player, funnelName: string, funnelSessionId: string?, step: number?, stepName: string?, customFields: { [any]: any }?)
	function LogJourneyEvent(self, player: Player, journeyName: string, nodeName: string, journeySessionId: string?, customFields: { [any]: any }?)
	function LogOnboardingFunnelStepEvent(self, player: Player, step: number, stepName: string?, customFields: { [any]: any }?)
	function LogProgressionCompleteEvent(self, player: Player, progressionPathName: string, level: number, levelName: string?, customFields: { [any]: any }?)
	function LogProgressionEvent(self, player: Player, progressionPathName: string, status: EnumAnalyticsProgressionType, level: number, levelName: string?, customFields: { [any]: any }?)
	function LogProgressionFailEvent(self, player: Player, progressionPathName: string, level: number, levelName: string?, customFields: { [any]: any }?)
	function LogProgressionStartEvent(self, player: Player, progressionPathName: string, level: number, levelName: string?, customFields: { [any]: any }?)
end
declare extern type AngularVelocity extends Constraint with
	AngularVelocity: Vector3
	MaxTorque: number
	ReactionTorqueEnabled: boolean
	RelativeTo: EnumActuatorRelativeTo
end
declare extern type AnimatedImage extends GuiBase with
end
declare extern type AnimatedImageService extends Instance with
end
declare extern type AnimatedImageTrack extends Object with
end
declare extern type Animation extends Instance with
	AnimationContent: Content
	AnimationId: ContentId
end
declare extern type AnimationClip extends Instance with
	Length: number
	Loop: boolean
	Priority: EnumAnimationPriority
end
declare extern type AnimationClipProvider extends Instance with
	@[deprecated { use = "GetAnimationClipAsync" }] function GetAnimationClip(self, assetId: ContentId): AnimationClip -- plugins only
	function GetAnimationClipAsync(self, assetId: ContentId): AnimationClip
	@[deprecated { use = "GetAnimationClipAsync" }] function GetAnimationClipById(self, assetId: number, useCache: boolean): AnimationClip -- plugins only
	@[deprecated { use = "GetAnimationsAsync" }] function GetAnimations(self, userId: User | number): InventoryPages
	function GetAnimationsAsync(self, userId: User | number): InventoryPages
	function GetClipEvaluatorAsync(self, assetId: ContentId): ClipEvaluator
	function RegisterActiveAnimationClip(self, animationClip: AnimationClip): ContentId
	function RegisterAnimationClip(self, animationClip: AnimationClip): ContentId
end
declare extern type AnimationConstraint extends Constraint with
	AngularDamping: number
	AngularStrength: number
	C0: CFrame -- deprecated
	C1: CFrame -- deprecated
	IsKinematic: boolean
	LinearDamping: number
	LinearStrength: number
	MaxForce: number
	MaxTorque: number
	read Part0: BasePart -- deprecated
	write Part0: BasePart?
	read Part1: BasePart -- deprecated
	write Part1: BasePart?
	Transform: CFrame
end
declare extern type AnimationController extends Instance with
	AnimationPlayed: RBXScriptSignal<(AnimationTrack)> -- deprecated
	@deprecated function GetPlayingAnimationTracks(self): { AnimationTrack }
	@deprecated function LoadAnimation(self, animation: Animation): AnimationTrack
end
declare extern type AnimationFromVideoCreatorService extends Instance with
end
declare extern type AnimationFromVideoCreatorStudioService extends Instance with
end
declare extern type AnimationGraphDefinition extends AnimationClip with
end
declare extern type AnimationImportData extends BaseImportData with
	ForceNewVersion: boolean
	VersionedAssetId: number
end
declare extern type AnimationNode extends Object with
end
declare extern type AnimationNodeDefinition extends Instance with
	function AddInputPin(self, pin: string)
	function GetOrderedInputPinNames(self): { any }
	InputPinsChanged: RBXScriptSignal<()>
	NodeType: EnumAnimationNodeType
	function RemoveInputPin(self, pin: string)
	function SetOrderedInputPinNames(self, pins: { read any })
end
declare extern type AnimationRigData extends Instance with
end
declare extern type AnimationStreamTrack extends Instance with
	read Animation: TrackerStreamAnimation
	write Animation: TrackerStreamAnimation?
	FACSDataLod: EnumFACSDataLod
	IsPlaying: boolean
	Priority: EnumAnimationPriority
	WeightCurrent: number
	WeightTarget: number
end
declare extern type AnimationTrack extends Instance with
	function AdjustSpeed(self, speed: number?)
	function AdjustWeight(self, weight: number?, fadeTime: number?)
	read Animation: Animation
	write Animation: Animation?
	DidLoop: RBXScriptSignal<()>
	Ended: RBXScriptSignal<()>
	function GetMarkerReachedSignal(self, name: string): RBXScriptSignal<(string?)>
	function GetParameter(self, key: string): ...any
	function GetParameterDefaults(self): { [string]: any }
	function GetTargetInstance(self, name: string): Instance?
	function GetTargetNames(self): { any }
	function GetTimeOfKeyframe(self, keyframeName: string): number
	IsPlaying: boolean
	KeyframeReached: RBXScriptSignal<(string)>
	Length: number
	Looped: boolean
	function Play(self, fadeTime: number?, weight: number?, speed: number?)
	Priority: EnumAnimationPriority
	function SetParameter(self, key: string, value: any)
	function SetTargetInstance(self, name: string, target: Instance)
	Speed: number
	function Stop(self, fadeTime: number?)
	Stopped: RBXScriptSignal<()>
	TimePosition: number
	WeightCurrent: number
	WeightTarget: number
end
declare extern type AnimationValueNodeDefinition extends Instance with
	NodeType: EnumAnimationValueNodeType
end
declare extern type AnimationValueOutputDefinition extends Instance with
end
declare extern type Animator extends Instance with
	AnimationPlayed: RBXScriptSignal<(AnimationTrack)>
	function ApplyJointVelocities(self, motors: { read Motor6D })
	EvaluationThrottled: boolean
	function GetPlayingAnimationTracks(self): { AnimationTrack }
	function GetTrackByAnimationId(self, animationId: ContentId): AnimationTrack
	function LoadAnimation(self, animation: Animation): AnimationTrack
	PreferLodEnabled: boolean
	function RegisterEvaluationParallelCallback(self, callback: (...any) -> ...any)
	RootMotion: CFrame
	RootMotionWeight: number
	function StepAnimations(self, deltaTime: number) -- plugins only
end
declare extern type Annotation extends Instance with
end
declare extern type AnnotationsService extends Instance with
end
declare extern type AppAgeSignalsService extends Instance with
end
declare extern type AppLifecycleObserverService extends Instance with
end
declare extern type AppRatingPromptService extends Instance with
end
declare extern type AppStorageService extends LocalStorageService with
end
declare extern type AppUpdateService extends Instance with
end
declare extern type ArcHandles extends HandlesBase with
	Axes: Axes
	MouseButton1Down: RBXScriptSignal<(EnumAxis)>
	MouseButton1Up: RBXScriptSignal<(EnumAxis)>
	MouseDrag: RBXScriptSignal<(EnumAxis, number, number)>
	MouseEnter: RBXScriptSignal<(EnumAxis)>
	MouseLeave: RBXScriptSignal<(EnumAxis)>
end
declare extern type AssetCounterService extends Instance with
end
declare extern type AssetDeliveryProxy extends Instance with
	Interface: string
	Port: number
	StartServer: boolean
end
declare extern type AssetImportService extends Instance with
end
declare extern type AssetImportSession extends ImportSession with
end
declare extern type AssetManagerService extends Instance with
end
declare extern type AssetPatchSettings extends Instance with
	ContentId: string
	OutputPath: string
	PatchId: string
end
declare extern type AssetQualityService extends Instance with
end
declare extern type AssetService extends Instance with
	function ComposeDecalAsync(self, decal: Decal, layers: { read any })
	function CreateAssetAsync(self, object: Object, assetType: EnumAssetType, requestParameters: { [any]: any }?): ...any
	function CreateAssetVersionAsync(self, object: Object, assetType: EnumAssetType, assetId: number, requestParameters: { [any]: any }?): ...any
	function CreateDataModelContentAsync(self, content: Content, options: { [any]: any }?): ...any
	function CreateDecalAsync(self, content: { [any]: any }): Decal
	function CreateEditableImage(self, editableImageOptions: { [any]: any }?): EditableImage
	function CreateEditableImageAsync(self, content: Content, editableImageOptions: { [any]: any }?): EditableImage
	function CreateEditableMesh(self, editableMeshOptions: { [any]: any }?): EditableMesh
	function CreateEditableMeshAsync(self, content: Content, editableMeshOptions: { [any]: any }?): EditableMesh
	function CreateMeshPartAsync(self, meshContent: Content, options: { read CollisionFidelity: EnumCollisionFidelity?, read RenderFidelity: EnumRenderFidelity?, read FluidFidelity: EnumFluidFidelity?, read [string]: any }?): MeshPart
	function CreatePlaceAsync(self, placeName: string, templatePlaceID: number, description: string?): number
	function CreatePlaceInPlayerInventoryAsync(self, player: Player, placeName: string, templatePlaceId: number, description: string?): number
	function CreateSurfaceAppearanceAsync(self, content: { [any]: any }): SurfaceAppearance
	function CreateTextureAsync(self, content: { [any]: any }): Texture
	@[deprecated { use = "GetAssetIdsForPackageAsync" }] function GetAssetIdsForPackage(self, packageAssetId: number): { number }
	function GetAssetIdsForPackageAsync(self, packageAssetId: number): { any }
	function GetAudioMetadataAsync(self, idList: { read any }): { any }
	function GetBundleDetailsAsync(self, bundleId: number): BundleInfo
	@[deprecated { use = "GetProductInfo" }] function GetCreatorAssetID(self, creationID: number): number
	function GetGamePlacesAsync(self): StandardPages
	function LoadAssetAsync(self, assetId: number): Instance
	function PromptCreateAssetAsync(self, player: Player, instance: Instance, assetType: EnumAssetType): ...any
	function PromptCreatePlatformContentAsync(self, player: Player, object: Object, assetType: EnumAssetType): ...any
	function PromptImportAnimationClipFromVideoAsync(self, player: Player, progressCallback: (...any) -> ...any): ...any
	function SavePlaceAsync(self, requestParameters: { [any]: any }?)
	@[deprecated { use = "SearchAudioAsync" }] function SearchAudio(self, searchParameters: AudioSearchParams): AudioPages
	function SearchAudioAsync(self, searchParameters: AudioSearchParams): AudioPages
end
declare extern type AssetSoundEffect extends CustomSoundEffect with
end
declare extern type Atmosphere extends Instance with
	Color: Color3
	Decay: Color3
	Density: number
	Glare: number
	Haze: number
	Offset: number
end
declare extern type AtmosphereSensor extends SensorBase with
	AirDensity: number
	RelativeWindVelocity: Vector3
end
declare extern type Attachment extends Instance with
	Axis: Vector3
	CFrame: CFrame
	@[deprecated { use = "Axis" }] function GetAxis(self): Vector3
	function GetConstraints(self): { Instance }
	@[deprecated { use = "SecondaryAxis" }] function GetSecondaryAxis(self): Vector3
	Orientation: Vector3
	Position: Vector3
	Rotation: Vector3 -- deprecated
	SecondaryAxis: Vector3
	@[deprecated { use = "Axis" }] function SetAxis(self, axis: Vector3)
	@[deprecated { use = "SecondaryAxis" }] function SetSecondaryAxis(self, axis: Vector3)
	Visible: boolean
	WorldAxis: Vector3
	WorldCFrame: CFrame
	WorldOrientation: Vector3
	WorldPosition: Vector3
	WorldRotation: Vector3 -- deprecated
	WorldSecondaryAxis: Vector3
end
declare extern type AudioAnalyzer extends Instance with
	function GetConnectedWires(self, pin: string): { Instance }
	function GetInputPins(self): { any }
	function GetOutputPins(self): { any }
	function GetSpectrum(self): { number }
	PeakLevel: number
	RmsLevel: number
	SpectrumEnabled: boolean
	WindowSize: EnumAudioWindowSize
	WiringChanged: RBXScriptSignal<(boolean, string, Wire, Instance)>
end
declare extern type AudioChannelMixer extends Instance with
	function GetConnectedWires(self, pin: string): { Instance }
	function GetInputPins(self): { any }
	function GetOutputPins(self): { any }
	Layout: EnumAudioChannelLayout
	WiringChanged: RBXScriptSignal<(boolean, string, Wire, Instance)>
end
declare extern type AudioChannelSplitter extends Instance with
	function GetConnectedWires(self, pin: string): { Instance }
	function GetInputPins(self): { any }
	function GetOutputPins(self): { any }
	Layout: EnumAudioChannelLayout
	WiringChanged: RBXScriptSignal<(boolean, string, Wire, Instance)>
end
declare extern type AudioChorus extends Instance with
	Bypass: boolean
	Depth: number
	function GetConnectedWires(self, pin: string): { Instance }
	function GetInputPins(self): { any }
	function GetOutputPins(self): { any }
	Mix: number
	Rate: number
	WiringChanged: RBXScriptSignal<(boolean, string, Wire, Instance)>
end
declare extern type AudioCompressor extends Instance with
	Attack: number
	Bypass: boolean
	function GetConnectedWires(self, pin: string): { Instance }
	function GetInputPins(self): { any }
	function GetOutputPins(self): { any }
	MakeupGain: number
	Ratio: number
	Release: number
	Threshold: number
	WiringChanged: RBXScriptSignal<(boolean, string, Wire, Instance)>
end
declare extern type AudioDeviceInput extends Instance with
	AccessType: EnumAccessModifierType
	Active: boolean
	function GetConnectedWires(self, pin: string): { Instance }
	function GetInputPins(self): { any }
	function GetOutputPins(self): { any }
	function GetUserIdAccessList(self): { any }
	Muted: boolean
	read Player: Player
	write Player: Player?
	function SetUserIdAccessList(self, userIds: { read any })
	Volume: number
	WiringChanged: RBXScriptSignal<(boolean, string, Wire, Instance)>
end
declare extern type AudioDeviceOutput extends Instance with
	function GetConnectedWires(self, pin: string): { Instance }
	function GetInputPins(self): { any }
	function GetOutputPins(self): { any }
	read Player: Player
	write Player: Player?
	WiringChanged: RBXScriptSignal<(boolean, string, Wire, Instance)>
end
declare extern type AudioDistortion extends Instance with
	Bypass: boolean
	function GetConnectedWires(self, pin: string): { Instance }
	function GetInputPins(self): { any }
	function GetOutputPins(self): { any }
	Level: number
	WiringChanged: RBXScriptSignal<(boolean, string, Wire, Instance)>
end
declare extern type AudioEcho extends Instance with
	Bypass: boolean
	DelayTime: number
	DryLevel: number
	Feedback: number
	function GetConnectedWires(self, pin: string): { Instance }
	function GetInputPins(self): { any }
	function GetOutputPins(self): { any }
	RampTime: number
	WetLevel: number
	WiringChanged: RBXScriptSignal<(boolean, string, Wire, Instance)>
end
declare extern type AudioEmitter extends Instance with
	AcousticSimulationEnabled: boolean
	AudioInteractionGroup: string
	DiffractionEnabled: EnumSimulationMode
	DistanceAttenuationBounds: NumberRange
	DistanceAttenuationMode: EnumDistanceAttenuationMode
	function GetAngleAttenuation(self): { [number]: number }
	function GetAudibilityFor(self, listener: AudioListener): number
	function GetConnectedWires(self, pin: string): { Instance }
	function GetDistanceAttenuation(self): { [number]: number }
	function GetInputPins(self): { any }
	function GetInteractingListeners(self): { Instance }
	function GetOutputPins(self): { any }
	OcclusionEnabled: EnumSimulationMode
	read PositionInstance: Instance
	write PositionInstance: Instance?
	PositionType: EnumEmitterPositionType
	ReverbEnabled: EnumSimulationMode
	function SetAngleAttenuation(self, curve: { [any]: any })
	function SetDistanceAttenuation(self, curve: { read [number]: number })
	SimulationFidelity: EnumAudioSimulationFidelity -- deprecated
	WiringChanged: RBXScriptSignal<(boolean, string, Wire, Instance)>
end
declare extern type AudioEqualizer extends Instance with
	Bypass: boolean
	function GetConnectedWires(self, pin: string): { Instance }
	function GetInputPins(self): { any }
	function GetOutputPins(self): { any }
	HighGain: number
	LowGain: number
	MidGain: number
	MidRange: NumberRange
	WiringChanged: RBXScriptSignal<(boolean, string, Wire, Instance)>
end
declare extern type AudioFader extends Instance with
	Bypass: boolean
	function GetConnectedWires(self, pin: string): { Instance }
	function GetInputPins(self): { any }
	function GetOutputPins(self): { any }
	Volume: number
	WiringChanged: RBXScriptSignal<(boolean, string, Wire, Instance)>
end
declare extern type AudioFilter extends Instance with
	Bypass: boolean
	FilterType: EnumAudioFilterType
	Frequency: number
	Gain: number
	function GetConnectedWires(self, pin: string): { Instance }
	function GetGainAt(self, frequency: number): number
	function GetInputPins(self): { any }
	function GetOutputPins(self): { any }
	Q: number
	WiringChanged: RBXScriptSignal<(boolean, string, Wire, Instance)>
end
declare extern type AudioFlanger extends Instance with
	Bypass: boolean
	Depth: number
	function GetConnectedWires(self, pin: string): { Instance }
	function GetInputPins(self): { any }
	function GetOutputPins(self): { any }
	Mix: number
	Rate: number
	WiringChanged: RBXScriptSignal<(boolean, string, Wire, Instance)>
end
declare extern type AudioFocusService extends Instance with
end
declare extern type AudioGate extends Instance with
	Attack: number
	Bypass: boolean
	function GetConnectedWires(self, pin: string): { Instance }
	function GetInputPins(self): { any }
	function GetOutputPins(self): { any }
	Release: number
	Threshold: NumberRange
	WiringChanged: RBXScriptSignal<(boolean, string, Wire, Instance)>
end
declare extern type AudioLimiter extends Instance with
	Bypass: boolean
	function GetConnectedWires(self, pin: string): { Instance }
	function GetInputPins(self): { any }
	function GetOutputPins(self): { any }
	MaxLevel: number
	Release: number
	WiringChanged: RBXScriptSignal<(boolean, string, Wire, Instance)>
end
declare extern type AudioListener extends Instance with
	AcousticSimulationEnabled: boolean
	AudioInteractionGroup: string
	DiffractionEnabled: EnumSimulationMode
	function GetAngleAttenuation(self): { [number]: number }
	function GetAudibilityFor(self, emitter: AudioEmitter): number
	function GetConnectedWires(self, pin: string): { Instance }
	function GetDistanceAttenuation(self): { [number]: number }
	function GetInputPins(self): { any }
	function GetInteractingEmitters(self): { Instance }
	function GetOutputPins(self): { any }
	OcclusionEnabled: EnumSimulationMode
	read PositionInstance: Instance
	write PositionInstance: Instance?
	PositionType: EnumListenerPositionType
	ReverbEnabled: EnumSimulationMode
	function SetAngleAttenuation(self, curve: { [any]: any })
	function SetDistanceAttenuation(self, curve: { [any]: any })
	SimulationFidelity: EnumAudioSimulationFidelity -- deprecated
	WiringChanged: RBXScriptSignal<(boolean, string, Wire, Instance)>
end
declare extern type AudioPages extends Pages with
end
declare extern type AudioPitchShifter extends Instance with
	Bypass: boolean
	function GetConnectedWires(self, pin: string): { Instance }
	function GetInputPins(self): { any }
	function GetOutputPins(self): { any }
	Pitch: number
	WindowSize: EnumAudioWindowSize
	WiringChanged: RBXScriptSignal<(boolean, string, Wire, Instance)>
end
declare extern type AudioPlayer extends Instance with
	Asset: ContentId
	AssetId: string -- deprecated
	AudioContent: Content
	AutoLoad: boolean
	AutoPlay: boolean
	function Cancel(self, actionId: number?): boolean
	Ended: RBXScriptSignal<()>
	function GetConnectedWires(self, pin: string): { Instance }
	function GetInputPins(self): { any }
	function GetOutputPins(self): { any }
	function GetWaveformAsync(self, timeRange: NumberRange, samples: number): { any }
	IsPlaying: boolean
	IsReady: boolean
	LoopRegion: NumberRange
	Looped: RBXScriptSignal<()>
	Looping: boolean
	function Play(self, atTime: number?): number?
	PlaybackRegion: NumberRange
	PlaybackSpeed: number
	function Stop(self, atTime: number?): number?
	TimeLength: number
	TimePosition: number
	Volume: number
	WiringChanged: RBXScriptSignal<(boolean, string, Wire, Instance)>
end
declare extern type AudioRecorder extends Instance with
	function CanRecordAsync(self): boolean
	function Clear(self)
	function GetConnectedWires(self, pin: string): { Instance }
	function GetInputPins(self): { any }
	function GetOutputPins(self): { any }
	function GetTemporaryContent(self): Content
	function GetUnrecordableInstancesAsync(self): { Instance }
	IsRecording: boolean
	function RecordAsync(self)
	function Stop(self)
	TimeLength: number
	WiringChanged: RBXScriptSignal<(boolean, string, Wire, Instance)>
end
declare extern type AudioReverb extends Instance with
	Bypass: boolean
	DecayRatio: number
	DecayTime: number
	Density: number
	Diffusion: number
	DryLevel: number
	EarlyDelayTime: number
	function GetConnectedWires(self, pin: string): { Instance }
	function GetInputPins(self): { any }
	function GetOutputPins(self): { any }
	HighCutFrequency: number
	LateDelayTime: number
	LowShelfFrequency: number
	LowShelfGain: number
	ReferenceFrequency: number
	WetLevel: number
	WiringChanged: RBXScriptSignal<(boolean, string, Wire, Instance)>
end
declare extern type AudioSearchParams extends Instance with
	Album: string
	Artist: string
	AudioSubType: EnumAudioSubType
	AudioSubtype: EnumAudioSubType -- deprecated
	MaxDuration: number
	MinDuration: number
	SearchKeyword: string
	Tag: string
	Title: string
end
declare extern type AudioSpeechToText extends Instance with
	Enabled: boolean
	function GetConnectedWires(self, pin: string): { Instance }
	function GetInputPins(self): { any }
	function GetOutputPins(self): { any }
	Text: string
	VoiceDetected: boolean
	WiringChanged: RBXScriptSignal<(boolean, string, Wire, Instance)>
end
declare extern type AudioTextToSpeech extends Instance with
	AutoLocalize: boolean
	Ended: RBXScriptSignal<()>
	function GetConnectedWires(self, pin: string): { Instance }
	function GetInputPins(self): { any }
	function GetOutputPins(self): { any }
	function GetWaveformAsync(self, timeRange: NumberRange, samples: number): { any }
	IsLoaded: boolean
	IsPlaying: boolean
	function LoadAsync(self): EnumAssetFetchStatus
	Looped: RBXScriptSignal<()>
	Looping: boolean
	function Pause(self)
	Pitch: number
	function Play(self)
	PlaybackSpeed: number
	Speed: number
	Text: string
	TimeLength: number
	TimePosition: number
	function Unload(self)
	VoiceId: string
	Volume: number
	WiringChanged: RBXScriptSignal<(boolean, string, Wire, Instance)>
end
declare extern type AudioTremolo extends Instance with
	Bypass: boolean
	Depth: number
	Duty: number
	Frequency: number
	function GetConnectedWires(self, pin: string): { Instance }
	function GetInputPins(self): { any }
	function GetOutputPins(self): { any }
	Shape: number
	Skew: number
	Square: number
	WiringChanged: RBXScriptSignal<(boolean, string, Wire, Instance)>
end
declare extern type AudioWindSynthesizer extends Instance with
	Enabled: boolean
	function GetConnectedWires(self, pin: string): { Instance }
	function GetInputPins(self): { any }
	function GetOutputPins(self): { any }
	read PositionInstance: Instance
	write PositionInstance: Instance?
	PositionType: EnumAudioPositionType
	Profile: EnumWindSoundProfile
	Volume: number
	WiringChanged: RBXScriptSignal<(boolean, string, Wire, Instance)>
end
declare extern type AuroraScript extends LuaSourceContainer with
	function AddTo(self, instance: Instance, parameters: { [any]: any }?)
	EnableCulling: boolean
	EnableLOD: boolean
	function IsOnInstance(self, instance: Instance): boolean
	LODCriticality: number
	Priority: number
	function RemoveFrom(self, instance: Instance)
	function SignalFired(self, instance: Instance, topic: string): RBXScriptSignal
	Source: string
end
declare extern type AuroraScriptObject extends Instance with
	FrameId: number
	LODLevel: number
	PriorFrameInvoked: number
end
declare extern type AuroraScriptService extends Instance with
	function FindBinding(self, instance: Instance, scriptName: string): Object
	function FindBindings(self, instance: Instance): { [string]: any }
	function GetAllCollections(self): { any }
	function GetLocalFrameId(self): number
	function SendMessage(self, instance: Instance, behaviorName: string, functionName: string, args: any)
	function getBehaviors(self): { Instance }
	function getBehaviorsForInstance(self, instance: Instance): { Instance }
	function getInstancesForBehavior(self, behavior: AuroraScript): { Instance }
end
declare extern type AuroraService extends Instance with
	FixedRateTick: RBXScriptSignal<(number, number)>
	function GetPredictedInstances(self): { any }
	function GetRemoteWorldStepId(self): number
	function GetServerView(self, target: Instance): Instance?
	function GetWorldStepId(self): number
	HashRoundingPoint: number
	IgnoreRotation: boolean
	function IsInstancePredicted(self, target: Instance): boolean
	LockStepIdOffset: boolean
	function PlayInputRecording(self)
	RollbackOffset: number
	function SetReplicationLag(self, seconds: number)
	function ShowDebugVisualizer(self, state: boolean)
	function StartInputRecording(self)
	function StartPrediction(self, target: Instance)
	Step: RBXScriptSignal<()>
	function StepPhysics(self, worldSteps: number, parts: { read Instance }?)
	function StopInputRecording(self)
	function StopPrediction(self, target: Instance)
	function UpdateProperties(self, target: Instance)
end
declare extern type AvatarAbilityRules extends Instance with
end
declare extern type AvatarAccessoryRules extends Instance with
end
declare extern type AvatarAnimationRules extends Instance with
end
declare extern type AvatarBodyRules extends Instance with
end
declare extern type AvatarChatService extends Instance with
end
declare extern type AvatarClothingRules extends Instance with
end
declare extern type AvatarCollisionRules extends Instance with
end
declare extern type AvatarCreationService extends Instance with
	function AutoSetupAvatarAsync(self, player: Player, autoSetupParams: { [any]: any }, progressCallback: ((...any) -> ...any)?): string
	AvatarAssetModerationCompleted: RBXScriptSignal<(number, EnumModerationStatus)>
	AvatarModerationCompleted: RBXScriptSignal<(number, EnumModerationStatus)>
	AvatarOutfitModerationCompleted: RBXScriptSignal<(number, EnumModerationStatus, EnumOutfitType)>
	function GenerateAvatar2DPreviewAsync(self, avatarGeneration2dPreviewParams: { [any]: any }, progressCallback: ((...any) -> ...any)?): string
	function GenerateAvatarAsync(self, avatarGenerationParams: { [any]: any }, progressCallback: ((...any) -> ...any)?): string
	function GetBatchTokenDetailsAsync(self, tokenIds: { read any }): { any }
	function GetValidationRules(self): { [string]: any }
	function LoadAvatar2DPreviewAsync(self, previewId: string): EditableImage
	function LoadGeneratedAvatarAsync(self, generationId: string): HumanoidDescription
	function PrepareAvatarForPreviewAsync(self, humanoidModel: Model)
	function PromptCreateAvatarAssetAsync(self, tokenId: string, player: Player, assetInstance: Instance, assetType: EnumAvatarAssetType): ...any
	function PromptCreateAvatarAsync(self, tokenId: string, player: Player, humanoidDescription: HumanoidDescription): ...any
	function PromptCreateMakeupAsync(self, player: Player, makeupAssetEntries: { read any }, thumbnailHeadColor: Color3?): ...any
	function PromptSelectAvatarGenerationImageAsync(self, player: Player): string
	function RequestAvatarGenerationSessionAsync(self, player: Player, callback: (...any) -> ...any): ...any
	function ValidateUGCAccessoryAsync(self, player: Player, accessory: Instance, accessoryType: EnumAccessoryType): ...any
	function ValidateUGCBodyPartAsync(self, player: Player, instance: Instance, bodyPart: EnumBodyPart): ...any
	function ValidateUGCFullBodyAsync(self, player: Player, humanoidDescription: HumanoidDescription): ...any
end
declare extern type AvatarEditorService extends Instance with
	@[deprecated { use = "CheckApplyDefaultClothingAsync" }] function CheckApplyDefaultClothing(self, humanoidDescription: HumanoidDescription): HumanoidDescription?
	function CheckApplyDefaultClothingAsync(self, humanoidDescription: HumanoidDescription): HumanoidDescription
	@[deprecated { use = "ConformToAvatarRulesAsync" }] function ConformToAvatarRules(self, humanoidDescription: HumanoidDescription): HumanoidDescription
	function ConformToAvatarRulesAsync(self, humanoidDescription: HumanoidDescription): HumanoidDescription
	function GetAccessoryType(self, avatarAssetType: EnumAvatarAssetType): EnumAccessoryType
	@[deprecated { use = "GetAvatarRulesAsync" }] function GetAvatarRules(self): { [string]: any }
	function GetAvatarRulesAsync(self): { [string]: any }
	@[deprecated { use = "GetBatchItemDetailsAsync" }] function GetBatchItemDetails(self, itemIds: { read number }, itemType: EnumAvatarItemType): { AssetItemDetails }
	@[deprecated { use = "GetBatchItemDetailsAsync" }] function GetBatchItemDetails(self, itemIds: { read number }, itemType: EnumAvatarItemType): { BundleItemDetails }
	@[deprecated { use = "GetBatchItemDetailsAsync" }] function GetBatchItemDetails(self, itemIds: { read number }, itemType: EnumAvatarItemType): { { [any]: any } }
	function GetBatchItemDetailsAsync(self, itemIds: { read any }, itemType: EnumAvatarItemType): { any }
	function GetBundlesByAssetIdAsync(self, assetId: number, limit: number?): CatalogPages
	@[deprecated { use = "GetFavoriteAsync" }] function GetFavorite(self, itemId: number, itemType: EnumAvatarItemType): boolean
	function GetFavoriteAsync(self, itemId: number, itemType: EnumAvatarItemType): boolean
	function GetHeadShapesAsync(self): { any }
	@[deprecated { use = "GetInventoryAsync" }] function GetInventory(self, assetTypes: { read EnumAvatarAssetType }): InventoryPages
	function GetInventoryAsync(self, assetTypes: { read any }): InventoryPages
	@[deprecated { use = "GetItemDetailsAsync" }] function GetItemDetails(self, itemId: number, itemType: EnumAvatarItemType): AssetItemDetails
	@[deprecated { use = "GetItemDetailsAsync" }] function GetItemDetails(self, itemId: number, itemType: EnumAvatarItemType): BundleItemDetails
	@[deprecated { use = "GetItemDetailsAsync" }] function GetItemDetails(self, itemId: number, itemType: EnumAvatarItemType): { [any]: any }
	function GetItemDetailsAsync(self, itemId: number, itemType: EnumAvatarItemType): { [string]: any }
	@[deprecated { use = "GetOutfitDetailsAsync" }] function GetOutfitDetails(self, outfitId: number): { [string]: any }
	function GetOutfitDetailsAsync(self, outfitId: number): { [string]: any }
	@[deprecated { use = "GetOutfitsAsync" }] function GetOutfits(self, outfitSource: EnumOutfitSource?, outfitType: EnumOutfitType?): OutfitPages
	function GetOutfitsAsync(self, outfitSource: EnumOutfitSource?, outfitType: EnumOutfitType?): OutfitPages
	@[deprecated { use = "GetRecommendedAssetsAsync" }] function GetRecommendedAssets(self, assetType: EnumAvatarAssetType, contextAssetId: number?): { RecommendedAsset }
	function GetRecommendedAssetsAsync(self, assetType: EnumAvatarAssetType, contextAssetId: number?): { any }
	@[deprecated { use = "GetRecommendedBundlesAsync" }] function GetRecommendedBundles(self, bundleId: number): { RecommendedBundle }
	function GetRecommendedBundlesAsync(self, bundleId: number): { any }
	function PromptAllowInventoryReadAccess(self)
	PromptAllowInventoryReadAccessCompleted: RBXScriptSignal<(EnumAvatarPromptResult)>
	function PromptCreateOutfit(self, outfit: HumanoidDescription, rigType: EnumHumanoidRigType, outfitOptions: { [string]: any }?, outfitType: any)
	PromptCreateOutfitCompleted: RBXScriptSignal<(EnumAvatarPromptResult, any)>
	function PromptDeleteOutfit(self, outfitId: number)
	PromptDeleteOutfitCompleted: RBXScriptSignal<(EnumAvatarPromptResult)>
	function PromptRenameOutfit(self, outfitId: number)
	PromptRenameOutfitCompleted: RBXScriptSignal<(EnumAvatarPromptResult)>
	function PromptSaveAvatar(self, humanoidDescription: HumanoidDescription, rigType: EnumHumanoidRigType)
	PromptSaveAvatarCompleted: RBXScriptSignal<(EnumAvatarPromptResult, HumanoidDescription)>
	function PromptSetFavorite(self, itemId: number, itemType: EnumAvatarItemType, shouldFavorite: boolean)
	PromptSetFavoriteCompleted: RBXScriptSignal<(EnumAvatarPromptResult)>
	function PromptUpdateOutfit(self, outfitId: number, updatedOutfit: HumanoidDescription, rigType: EnumHumanoidRigType)
	PromptUpdateOutfitCompleted: RBXScriptSignal<(EnumAvatarPromptResult)>
	@[deprecated { use = "SearchCatalogAsync" }] function SearchCatalog(self, searchParameters: CatalogSearchParams): CatalogPages
	function SearchCatalogAsync(self, searchParameters: CatalogSearchParams): CatalogPages
end
declare extern type AvatarImportService extends Instance with
end
declare extern type AvatarRules extends Instance with
end
declare extern type AvatarSettings extends Instance with
end
declare extern type Axes with
	Back: boolean
	Bottom: boolean
	Front: boolean
	Left: boolean
	Right: boolean
	Top: boolean
	X: boolean
	Y: boolean
	Z: boolean
end
declare extern type BackendReplicatedStorage extends Instance with
end
declare extern type BackendServerScriptService extends Instance with
end
declare extern type BackendServerStorage extends Instance with
end
declare extern type Backpack extends Instance with
end
declare extern type BackpackItem extends Model with
	TextureContent: Content
	TextureId: ContentId
end
declare extern type BadgeService extends Instance with
	@[deprecated { use = "AwardBadgeAsync" }] function AwardBadge(self, userId: User | number, badgeId: number): boolean
	function AwardBadgeAsync(self, userId: User | number, badgeId: number): boolean
	function CheckUserBadgesAsync(self, userId: User | number, badgeIds: { read any }): { any }
	function GetBadgeInfoAsync(self, badgeId: number): BadgeInfo
	function GetUserBadgesAsync(self, userId: User | number, badgeIds: { read any }): { any }
	@deprecated function IsDisabled(self, badgeId: number): boolean
	@deprecated function IsLegal(self, badgeId: number): boolean
	@deprecated function UserHasBadge(self, userId: User | number, badgeId: number): boolean
	function UserHasBadgeAsync(self, userId: User | number, badgeId: number): boolean
end
declare extern type BallSocketConstraint extends Constraint with
	LimitsEnabled: boolean
	MaxFrictionTorque: number
	Radius: number
	Restitution: number
	TwistLimitsEnabled: boolean
	TwistLowerAngle: number
	TwistUpperAngle: number
	UpperAngle: number
end
declare extern type BanHistoryPages extends Pages with
end
declare extern type BaseCoreGuiConfiguration extends Instance with
	Enabled: boolean
end
declare extern type BaseImportData extends Instance with
	Id: string
	ImportName: string
	ShouldImport: boolean
	StatusRemoved: RBXScriptSignal<({ [string]: any })>
	StatusReported: RBXScriptSignal<({ [string]: any })>
end
declare extern type BasePart extends PVInstance with
	Anchored: boolean
	function AngularAccelerationToTorque(self, angAcceleration: Vector3, angVelocity: Vector3?): Vector3
	function ApplyAngularImpulse(self, impulse: Vector3)
	function ApplyImpulse(self, impulse: Vector3)
	function ApplyImpulseAtPosition(self, impulse: Vector3, position: Vector3)
	AssemblyAngularVelocity: Vector3
	AssemblyCenterOfMass: Vector3
	AssemblyLinearVelocity: Vector3
	AssemblyMass: number
	read AssemblyRootPart: BasePart
	write AssemblyRootPart: BasePart?
	AudioCanCollide: boolean
	BackParamA: number -- deprecated
	BackParamB: number -- deprecated
	BackSurface: EnumSurfaceType
	BackSurfaceInput: EnumInputType -- deprecated
	function BindToCollisionSummaries(self, callback: (...any) -> ...any): RBXScriptConnection
	BottomParamA: number -- deprecated
	BottomParamB: number -- deprecated
	BottomSurface: EnumSurfaceType
	BottomSurfaceInput: EnumInputType -- deprecated
	@deprecated function BreakJoints(self)
	BrickColor: BrickColor
	CFrame: CFrame
	CanCollide: boolean
	function CanCollideWith(self, part: BasePart): boolean
	CanQuery: boolean
	function CanSetNetworkOwnership(self): (boolean, string)
	CanTouch: boolean
	CastShadow: boolean
	CenterOfMass: Vector3
	CollisionGroup: string
	CollisionGroupId: number -- deprecated
	Color: Color3
	CurrentPhysicalProperties: PhysicalProperties
	read CustomPhysicalProperties: PhysicalProperties
	write CustomPhysicalProperties: PhysicalProperties?
	Elasticity: number -- deprecated
	EnableFluidForces: boolean
	ExtentsCFrame: CFrame
	ExtentsSize: Vector3
	Friction: number -- deprecated
	FrontParamA: number -- deprecated
	FrontParamB: number -- deprecated
	FrontSurface: EnumSurfaceType
	FrontSurfaceInput: EnumInputType -- deprecated
	function GetClosestPointOnSurface(self, position: Vector3): Vector3
	function GetConnectedParts(self, recursive: boolean?): { BasePart }
	function GetJoints(self): { Constraint | JointInstance }
	function GetMass(self): number
	function GetNetworkOwner(self): Player?
	function GetNetworkOwnershipAuto(self): boolean
	function GetNoCollisionConstraints(self): { Instance }
	@deprecated function GetRenderCFrame(self): CFrame
	@[deprecated { use = "AssemblyRootPart" }] function GetRootPart(self): BasePart
	function GetTouchingParts(self): { BasePart }
	function GetVelocityAtPosition(self, position: Vector3): Vector3
	function IntersectAsync(self, parts: { read Instance }, collisionFidelity: EnumCollisionFidelity?, renderFidelity: EnumRenderFidelity?): IntersectOperation
	function IsGrounded(self): boolean
	LeftParamA: number -- deprecated
	LeftParamB: number -- deprecated
	LeftSurface: EnumSurfaceType
	LeftSurfaceInput: EnumInputType -- deprecated
	LocalSimulationTouched: RBXScriptSignal<(BasePart)> -- deprecated
	LocalTransparencyModifier: number
	Locked: boolean
	@deprecated function MakeJoints(self)
	Mass: number
	Massless: boolean
	Material: EnumMaterial
	MaterialVariant: string
	Orientation: Vector3
	OutfitChanged: RBXScriptSignal<()> -- deprecated
	PivotOffset: CFrame
	Position: Vector3
	ReceiveAge: number
	Reflectance: number
	function Resize(self, normalId: EnumNormalId, deltaAmount: number): boolean
	ResizeIncrement: number
	ResizeableFaces: Faces
	RightParamA: number -- deprecated
	RightParamB: number -- deprecated
	RightSurface: EnumSurfaceType
	RightSurfaceInput: EnumInputType -- deprecated
	RootPriority: number
	RotVelocity: Vector3 -- deprecated
	Rotation: Vector3
	function SetNetworkOwner(self, playerInstance: Player?)
	function SetNetworkOwnershipAuto(self)
	Size: Vector3
	SpecificGravity: number -- deprecated
	StoppedTouching: RBXScriptSignal<(BasePart)> -- deprecated
	function SubtractAsync(self, parts: { read Instance }, collisionFidelity: EnumCollisionFidelity?, renderFidelity: EnumRenderFidelity?): UnionOperation
	TopParamA: number -- deprecated
	TopParamB: number -- deprecated
	TopSurface: EnumSurfaceType
	TopSurfaceInput: EnumInputType -- deprecated
	function TorqueToAngularAcceleration(self, torque: Vector3, angVelocity: Vector3?): Vector3
	TouchEnded: RBXScriptSignal<(BasePart)>
	Touched: RBXScriptSignal<(BasePart)>
	Transparency: number
	function UnionAsync(self, parts: { read Instance }, collisionFidelity: EnumCollisionFidelity?, renderFidelity: EnumRenderFidelity?): UnionOperation
	Velocity: Vector3 -- deprecated
	@[deprecated { use = "BreakJoints" }] function breakJoints(self)
	brickColor: BrickColor -- deprecated
	@[deprecated { use = "GetMass" }] function getMass(self): number
	@[deprecated { use = "MakeJoints" }] function makeJoints(self)
	@[deprecated { use = "Resize" }] function resize(self, normalId: EnumNormalId, deltaAmount: number): boolean
end
declare extern type BasePlayerGui extends Instance with
	function GetGuiObjectsAtPosition(self, x: number, y: number): { GuiObject }
	function GetGuiObjectsInCircle(self, position: Vector2, radius: number): { GuiObject }
end
declare extern type BaseRemoteEvent extends Instance with
end
declare extern type BaseScript extends LuaSourceContainer with
	Disabled: boolean
	Enabled: boolean
	LinkedSource: ContentId -- deprecated
	RunContext: EnumRunContext
end
declare extern type BaseWrap extends Instance with
	CageMeshContent: Content
	CageMeshId: ContentId
	CageOrigin: CFrame
	CageOriginWorld: CFrame
	ImportOrigin: CFrame
	ImportOriginWorld: CFrame
end
declare extern type Beam extends Instance with
	Attachment0: Attachment?
	Attachment1: Attachment?
	Brightness: number
	Color: ColorSequence
	CurveSize0: number
	CurveSize1: number
	Enabled: boolean
	FaceCamera: boolean
	LightEmission: number
	LightInfluence: number
	LocalTransparencyModifier: number
	Segments: number
	function SetTextureOffset(self, offset: number?)
	Texture: ContentId
	TextureContent: Content
	TextureLength: number
	TextureMode: EnumTextureMode
	TextureSpeed: number
	Transparency: NumberSequence
	Width0: number
	Width1: number
	ZOffset: number
end
declare extern type BevelMesh extends DataModelMesh with
end
declare extern type BillboardGui extends LayerCollector with
	Active: boolean
	read Adornee: Instance
	write Adornee: Instance?
	AlwaysOnTop: boolean
	Brightness: number
	ClipsDescendants: boolean
	CurrentDistance: number
	DistanceLowerLimit: number -- deprecated
	DistanceStep: number
	DistanceUpperLimit: number -- deprecated
	ExtentsOffset: Vector3
	ExtentsOffsetWorldSpace: Vector3
	LightInfluence: number
	MaxDistance: number
	read PlayerToHideFrom: Instance
	write PlayerToHideFrom: Instance?
	Size: UDim2
	SizeOffset: Vector2
	StudsOffset: Vector3
	StudsOffsetWorldSpace: Vector3
end
declare extern type BinaryStringValue extends ValueBase with
end
declare extern type BindableEvent extends Instance with
	Event: RBXScriptSignal
	function Fire(self, ...: any)
end
declare extern type BindableFunction extends Instance with
	function Invoke(self, ...: any): ...any
	read OnInvoke: ((...any) -> ...any)
	write OnInvoke: ((...any) -> ...any)?
end
declare extern type BlockMesh extends BevelMesh with
end
declare extern type BloomEffect extends PostEffect with
	Intensity: number
	Size: number
	Threshold: number
end
declare extern type BlurEffect extends PostEffect with
	Size: number
end
declare extern type BodyAngularVelocity extends BodyMover with
	AngularVelocity: Vector3
	MaxTorque: Vector3
	P: number
	angularvelocity: Vector3 -- deprecated
	maxTorque: Vector3 -- deprecated
end
declare extern type BodyColors extends CharacterAppearance with
	HeadColor: BrickColor
	HeadColor3: Color3
	LeftArmColor: BrickColor
	LeftArmColor3: Color3
	LeftLegColor: BrickColor
	LeftLegColor3: Color3
	RightArmColor: BrickColor
	RightArmColor3: Color3
	RightLegColor: BrickColor
	RightLegColor3: Color3
	TorsoColor: BrickColor
	TorsoColor3: Color3
end
declare extern type BodyForce extends BodyMover with
	Force: Vector3
	force: Vector3 -- deprecated
end
declare extern type BodyGyro extends BodyMover with
	CFrame: CFrame
	D: number
	MaxTorque: Vector3
	P: number
	cframe: CFrame -- deprecated
	maxTorque: Vector3 -- deprecated
end
declare extern type BodyMover extends Instance with
end
declare extern type BodyPartDescription extends Instance with
	AssetId: number
	BodyPart: EnumBodyPart
	Color: Color3
	HeadShape: string
	read Instance: Instance
	write Instance: Instance?
end
declare extern type BodyPosition extends BodyMover with
	D: number
	function GetLastForce(self): Vector3
	MaxForce: Vector3
	P: number
	Position: Vector3
	ReachedTarget: RBXScriptSignal<()>
	@[deprecated { use = "GetLastForce" }] function lastForce(self): Vector3
	maxForce: Vector3 -- deprecated
	position: Vector3 -- deprecated
end
declare extern type BodyThrust extends BodyMover with
	Force: Vector3
	Location: Vector3
	force: Vector3 -- deprecated
	location: Vector3 -- deprecated
end
declare extern type BodyVelocity extends BodyMover with
	function GetLastForce(self): Vector3
	MaxForce: Vector3
	P: number
	Velocity: Vector3
	function lastForce(self): Vector3
	maxForce: Vector3 -- deprecated
	velocity: Vector3 -- deprecated
end
declare extern type Bone extends Attachment with
	Transform: CFrame
	TransformedCFrame: CFrame
	TransformedWorldCFrame: CFrame
end
declare extern type BoolValue extends ValueBase with
	Changed: RBXScriptSignal<(boolean)>
	Value: boolean
end
declare extern type BoxHandleAdornment extends HandleAdornment with
	Shading: EnumAdornShading
	Size: Vector3
end
declare extern type BranchService extends Instance with
end
declare extern type Breakpoint extends Instance with
end
declare extern type BrickColor with
	Color: Color3
	Name: string
	Number: number
	b: number
	g: number
	r: number
end
declare extern type BrickColorValue extends ValueBase with
	Changed: RBXScriptSignal<(BrickColor)>
	Value: BrickColor
end
declare extern type BrowserService extends Instance with
end
declare extern type BubbleChatConfiguration extends TextChatConfigurations with
	AdorneeName: string
	BackgroundColor3: Color3
	BackgroundTransparency: number
	BubbleDuration: number
	BubblesSpacing: number
	Enabled: boolean
	Font: EnumFont
	FontFace: Font
	LocalPlayerStudsOffset: Vector3
	MaxBubbles: number
	MaxDistance: number
	MinimizeDistance: number
	TailVisible: boolean
	TextColor3: Color3
	TextSize: number
	VerticalStudsOffset: number
end
declare extern type BubbleChatMessageProperties extends TextChatMessageProperties with
	BackgroundColor3: Color3
	BackgroundTransparency: number
	FontFace: Font
	TailVisible: boolean
	TextColor3: Color3
	TextSize: number
end
declare extern type BugReporterService extends Instance with
end
declare extern type BulkImportService extends Instance with
end
declare extern type BuoyancySensor extends SensorBase with
	FullySubmerged: boolean
	TouchingSurface: boolean
end
declare extern type CFrame with
	function FuzzyEq(self, other: CFrame, epsilon: number?): boolean
	function GetComponents(self): (number, number, number, number, number, number, number, number, number, number, number, number)
	function Inverse(self): CFrame
	function Lerp(self, goal: CFrame, alpha: number): CFrame
	LookVector: Vector3
	function Orthonormalize(self): CFrame
	function PointToObjectSpace(self, ...: Vector3): ...Vector3
	function PointToWorldSpace(self, ...: Vector3): ...Vector3
	Position: Vector3
	RightVector: Vector3
	Rotation: CFrame
	function ToAxisAngle(self): (Vector3, number)
	function ToEulerAngles(self, order: EnumRotationOrder?): (number, number, number)
	function ToEulerAnglesXYZ(self): (number, number, number)
	function ToEulerAnglesYXZ(self): (number, number, number)
	function ToObjectSpace(self, ...: CFrame): ...CFrame
	function ToOrientation(self): (number, number, number)
	function ToWorldSpace(self, ...: CFrame): ...CFrame
	UpVector: Vector3
	function VectorToObjectSpace(self, ...: Vector3): ...Vector3
	function VectorToWorldSpace(self, ...: Vector3): ...Vector3
	X: number
	XVector: Vector3
	Y: number
	YVector: Vector3
	Z: number
	ZVector: Vector3
	function __add(self, v3: Vector3): CFrame
	function __mul(self, cf: CFrame): CFrame
	function __mul(self, v3: Vector3): Vector3
	function __mul(self, other: CFrame | Vector3): CFrame | Vector3
	function __sub(self, v3: Vector3): CFrame
	@[deprecated { use = "GetComponents" }] function components(self): (number, number, number, number, number, number, number, number, number, number, number, number)
	@[deprecated { use = "Inverse" }] function inverse(self): CFrame
	@[deprecated { use = "Lerp" }] function lerp(self, goal: CFrame, alpha: number): CFrame
	lookVector: Vector3 -- deprecated
	p: Vector3 -- deprecated
	@[deprecated { use = "PointToObjectSpace" }] function pointToObjectSpace(self, ...: Vector3): ...Vector3
	@[deprecated { use = "PointToWorldSpace" }] function pointToWorldSpace(self, ...: Vector3): ...Vector3
	@[deprecated { use = "ToAxisAngle" }] function toAxisAngle(self): (Vector3, number)
	@[deprecated { use = "ToEulerAnglesXYZ" }] function toEulerAnglesXYZ(self): (number, number, number)
	@[deprecated { use = "ToObjectSpace" }] function toObjectSpace(self, ...: CFrame): ...CFrame
	@[deprecated { use = "ToWorldSpace" }] function toWorldSpace(self, ...: CFrame): ...CFrame
	@[deprecated { use = "VectorToObjectSpace" }] function vectorToObjectSpace(self, ...: Vector3): ...Vector3
	@[deprecated { use = "VectorToWorldSpace" }] function vectorToWorldSpace(self, ...: Vector3): ...Vector3
	x: number -- deprecated
	y: number -- deprecated
	z: number -- deprecated
end
declare extern type CFrameValue extends ValueBase with
	Changed: RBXScriptSignal<(CFrame)>
	Value: CFrame
end
declare extern type CSGDictionaryService extends FlyweightService with
end
declare extern type CacheableContentProvider extends Instance with
end
declare extern type CallingService extends Instance with
end
declare extern type CalloutService extends Instance with
end
declare extern type Camera extends PVInstance with
	CFrame: CFrame
	CameraSubject: (Humanoid | BasePart)?
	CameraType: EnumCameraType
	CoordinateFrame: CFrame -- deprecated
	DiagonalFieldOfView: number
	FieldOfView: number
	FieldOfViewMode: EnumFieldOfViewMode
	Focus: CFrame
	@deprecated function GetLargestCutoffDistance(self, ignoreList: { read Instance }): number
	@deprecated function GetPanSpeed(self): number
	function GetPartsObscuringTarget(self, castPoints: { read Vector3 }, ignoreList: { read Instance }): { BasePart }
	function GetRenderCFrame(self): CFrame
	function GetRoll(self): number
	@deprecated function GetTiltSpeed(self): number
	HeadLocked: boolean
	HeadScale: number
	@deprecated function Interpolate(self, endPos: CFrame, endFocus: CFrame, duration: number)
	InterpolationFinished: RBXScriptSignal<()>
	MaxAxisFieldOfView: number
	NearPlaneZ: number
	@deprecated function PanUnits(self, units: number)
	function ScreenPointToRay(self, x: number, y: number, depth: number?): Ray
	@deprecated function SetCameraPanMode(self, mode: EnumCameraPanMode?)
	function SetRoll(self, rollAngle: number)
	@deprecated function TiltUnits(self, units: number): boolean
	VRTiltAndRollEnabled: boolean
	function ViewportPointToRay(self, x: number, y: number, depth: number?): Ray
	ViewportSize: Vector2
	function WorldToScreenPoint(self, worldPoint: Vector3): (Vector3, boolean)
	function WorldToViewportPoint(self, worldPoint: Vector3): (Vector3, boolean)
	function ZoomToExtents(self, boundingBoxCFrame: CFrame, boundingBoxSize: Vector3)
	focus: CFrame -- deprecated
end
declare extern type CanvasGroup extends GuiObject with
	GroupColor3: Color3
	GroupTransparency: number
end
declare extern type Capture extends Object with
	CaptureTime: DateTime
	CaptureType: EnumCaptureType
	LocalId: string
	SourcePlaceId: number
	SourceUniverseId: number
end
declare extern type CaptureService extends Instance with
	CaptureBegan: RBXScriptSignal<(EnumCaptureType)>
	CaptureEnded: RBXScriptSignal<(EnumCaptureType)>
	CaptureSaved: RBXScriptSignal<({ [string]: any })> -- deprecated
	function CaptureScreenshot(self, onCaptureReady: (captureContentId: string) -> ...any)
	function CheckUploadCaptureStatusAsync(self, token: string): ...any
	function GetDeviceInfo(self): { [string]: any }
	function InternalCheckPlayabilityAsync(self, universeId: number): boolean
	function InternalGetStartPlaceIdAsync(self, universeId: number): number
	function PromptCaptureGalleryPermissionAsync(self, captureGalleryPermission: EnumCaptureGalleryPermission): boolean
	function PromptSaveCapturesToGallery(self, contentIds: { read string }, resultCallback: (results: { [string]: boolean }) -> ...any)
	function PromptShareCapture(self, capture: Content, launchData: string, onAccepted: () -> ...any, onDenied: () -> ...any)
	function ReadCapturesFromGalleryAsync(self, captureTypeFilters: { read any }?, readFromAllEligibleExperiences: boolean?): ...any
	function StartUploadCaptureAsync(self, capture: Capture): ...any
	function StartVideoCaptureAsync(self, onCaptureReady: (...any) -> ...any, captureParams: { [any]: any }?): EnumVideoCaptureStartedResult
	function StopVideoCapture(self)
	function TakeCapture(self, onReady: (capture: Capture) -> ...any, params: { [string]: any })
	function TakeScreenshotCaptureAsync(self, onCaptureReady: (...any) -> ...any, captureParams: { [any]: any }?)
	function UploadCaptureAsync(self, capture: Capture): ...any
	UserCaptureSaved: RBXScriptSignal<(ContentId)>
end
declare extern type CapturesPages extends Pages with
end
declare extern type CapturesViewConfiguration extends BaseCoreGuiConfiguration with
	Open: boolean
end
declare extern type CatalogPages extends Pages with
end
declare extern type CatalogSearchParams with
	AssetTypes: { EnumAvatarAssetType }
	BundleTypes: { EnumBundleType }
	CategoryFilter: EnumCatalogCategoryFilter
	CreatorId: number
	CreatorName: string
	CreatorType: EnumCreatorTypeFilter
	IncludeOffSale: boolean
	Limit: number
	MaxPrice: number
	MinPrice: number
	SalesTypeFilter: EnumSalesTypeFilter
	SearchKeyword: string
	SortAggregation: EnumCatalogSortAggregation
	SortType: EnumCatalogSortType
end
declare extern type ChangeHistoryService extends Instance with
	function FinishRecording(self, identifier: string, operation: EnumFinishRecordingOperation, finalOptions: { [any]: any }?) -- plugins only
	function GetCanRedo(self): ...any -- plugins only
	function GetCanUndo(self): ...any -- plugins only
	function IsRecordingInProgress(self, identifier: string?): boolean -- plugins only
	OnRecordingFinished: RBXScriptSignal<(string, string?, string?, EnumFinishRecordingOperation, { [string]: any }?)> -- plugins only
	OnRecordingStarted: RBXScriptSignal<(string, string?)> -- plugins only
	OnRedo: RBXScriptSignal<(string)> -- plugins only
	OnUndo: RBXScriptSignal<(string)> -- plugins only
	function Redo(self) -- plugins only
	function ResetWaypoints(self) -- plugins only
	function SetEnabled(self, state: boolean) -- plugins only
	function SetWaypoint(self, name: string) -- plugins only
	function TryBeginRecording(self, name: string, displayName: string?): string? -- plugins only
	function Undo(self) -- plugins only
end
declare extern type ChangeHistoryStreamingService extends Instance with
end
declare extern type ChannelSelectorSoundEffect extends CustomSoundEffect with
	Channel: number
end
declare extern type ChannelTabsConfiguration extends TextChatConfigurations with
	AbsolutePosition: Vector2
	AbsoluteSize: Vector2
	BackgroundColor3: Color3
	BackgroundTransparency: number
	Enabled: boolean
	FontFace: Font
	HoverBackgroundColor3: Color3
	SelectedTabTextColor3: Color3
	TextColor3: Color3
	TextSize: number
	TextStrokeColor3: Color3
	TextStrokeTransparency: number
end
declare extern type CharacterAppearance extends Instance with
end
declare extern type CharacterMesh extends CharacterAppearance with
	BaseTextureContent: Content
	BaseTextureId: number
	BodyPart: EnumBodyPart
	MeshContent: Content
	MeshId: number
	OverlayTextureContent: Content
	OverlayTextureId: number
end
declare extern type Chat extends Instance with
	BubbleChatEnabled: boolean
	function CanUserChatAsync(self, userId: User | number): boolean
	function CanUsersChatAsync(self, userIdFrom: number, userIdTo: number): boolean
	function Chat(self, partOrCharacter: Instance, message: string, color: EnumChatColor?)
	Chatted: RBXScriptSignal<(BasePart, string, EnumChatColor)>
	function FilterStringAsync(self, stringToFilter: string, playerFrom: Player, playerTo: Player): string
	function FilterStringForBroadcast(self, stringToFilter: string, playerFrom: Player): string
	@[deprecated { use = "FilterStringAsync" }] function FilterStringForPlayerAsync(self, stringToFilter: string, playerToFilterFor: Player): string
	function InvokeChatCallback(self, callbackType: EnumChatCallbackType, callbackArguments: any): ...any
	LoadDefaultChat: boolean
	function RegisterChatCallback(self, callbackType: EnumChatCallbackType, callbackFunction: (...any) -> ...any)
	function SetBubbleChatSettings(self, settings: any)
end
declare extern type ChatInputBarConfiguration extends TextChatConfigurations with
	AbsolutePosition: Vector2
	AbsoluteSize: Vector2
	AutocompleteEnabled: boolean
	BackgroundColor3: Color3
	BackgroundTransparency: number
	Enabled: boolean
	FontFace: Font
	IsFocused: boolean
	KeyboardKeyCode: EnumKeyCode
	PlaceholderColor3: Color3
	read TargetTextChannel: TextChannel
	write TargetTextChannel: TextChannel?
	read TextBox: TextBox
	write TextBox: TextBox?
	TextColor3: Color3
	TextSize: number
	TextStrokeColor3: Color3
	TextStrokeTransparency: number
end
declare extern type ChatWindowConfiguration extends TextChatConfigurations with
	AbsolutePosition: Vector2
	AbsoluteSize: Vector2
	BackgroundColor3: Color3
	BackgroundTransparency: number
	function DeriveNewMessageProperties(self): ChatWindowMessageProperties
	Enabled: boolean
	FontFace: Font
	HeightScale: number
	HorizontalAlignment: EnumHorizontalAlignment
	TextChannelDisplayMode: EnumTextChannelDisplayMode
	TextColor3: Color3
	TextSize: number
	TextStrokeColor3: Color3
	TextStrokeTransparency: number
	VerticalAlignment: EnumVerticalAlignment
	WidthScale: number
end
declare extern type ChatWindowMessageProperties extends TextChatMessageProperties with
	FontFace: Font
	read PrefixTextProperties: ChatWindowMessageProperties
	write PrefixTextProperties: ChatWindowMessageProperties?
	TextColor3: Color3
	TextSize: number
	TextStrokeColor3: Color3
	TextStrokeTransparency: number
end
declare extern type ChorusSoundEffect extends SoundEffect with
	Depth: number
	Mix: number
	Rate: number
end
declare extern type ClickDetector extends Instance with
	CursorIcon: ContentId
	CursorIconContent: Content
	MaxActivationDistance: number
	MouseClick: RBXScriptSignal<(Player)>
	MouseHoverEnter: RBXScriptSignal<(Player)>
	MouseHoverLeave: RBXScriptSignal<(Player)>
	RightMouseClick: RBXScriptSignal<(Player)>
end
declare extern type ClientReplicator extends NetworkReplicator with
end
declare extern type ClientStorageService extends Instance with
end
declare extern type ClimbController extends ControllerBase with
	AccelerationTime: number
	BalanceMaxTorque: number
	BalanceSpeed: number
	MoveMaxForce: number
end
declare extern type ClipEvaluator with
end
declare extern type Clothing extends CharacterAppearance with
	Color3: Color3
end
declare extern type CloudCRUDService extends Instance with
end
declare extern type CloudExecutionService extends Instance with
end
declare extern type CloudLocalizationTable extends LocalizationTable with
end
declare extern type Clouds extends Instance with
	Color: Color3
	Cover: number
	Density: number
	Enabled: boolean
end
declare extern type ClusterPacketCache extends Instance with
end
declare extern type Collaborator extends Instance with
	CFrame: CFrame
	CollaboratorColor: number -- deprecated
	CollaboratorColor3: Color3
	CurDocGUID: string
	CurScriptLineNumber: number
	IsIdle: boolean
	Status: EnumCollaboratorStatus
	UserId: number
	Username: string
end
declare extern type CollaboratorsService extends Instance with
end
declare extern type CollectionService extends Instance with
	function AddTag(self, instance: Instance, tag: string)
	function AddTag(self, tag: string)
	function CreateCollection(self, query: string, root: Instance?): any
	function GetAllTags(self): { string }
	@deprecated function GetCollection(self, className: string): { Instance }
	function GetInstanceAddedSignal(self, tag: string): RBXScriptSignal<(Instance)>
	function GetInstanceRemovedSignal(self, tag: string): RBXScriptSignal<(Instance)>
	function GetTagged(self, tag: string): { Instance }
	function GetTags(self, instance: Instance): { string }
	function GetTags(self): { string }
	function HasTag(self, instance: Instance, tag: string): boolean
	function HasTag(self, tag: string): boolean
	ItemAdded: RBXScriptSignal<(Instance)> -- deprecated
	ItemRemoved: RBXScriptSignal<(Instance)> -- deprecated
	function RemoveTag(self, instance: Instance, tag: string)
	function RemoveTag(self, tag: string)
	TagAdded: RBXScriptSignal<(string)>
	TagRemoved: RBXScriptSignal<(string)>
end
declare extern type Color3 with
	B: number
	G: number
	function Lerp(self, goal: Color3, alpha: number): Color3
	R: number
	function ToHSV(self): (number, number, number)
	function ToHex(self): string
	b: number -- deprecated
	g: number -- deprecated
	@[deprecated { use = "Lerp" }] function lerp(self, goal: Color3, alpha: number): Color3
	r: number -- deprecated
end
declare extern type Color3Value extends ValueBase with
	Changed: RBXScriptSignal<(Color3)>
	Value: Color3
end
declare extern type ColorCorrectionEffect extends PostEffect with
	Brightness: number
	Contrast: number
	Saturation: number
	TintColor: Color3
end
declare extern type ColorGradingEffect extends PostEffect with
	TonemapperPreset: EnumTonemapperPreset
end
declare extern type ColorSequence with
	Keypoints: { ColorSequenceKeypoint }
end
declare extern type ColorSequenceKeypoint with
	Time: number
	Value: Color3
end
declare extern type CommerceService extends Instance with
	function GetCommerceProductInfoAsync(self, commerceProductId: string): { [string]: any }
	function PromptCommerceProductPurchase(self, user: Player, commerceProductId: string)
	PromptCommerceProductPurchaseFinished: RBXScriptSignal<(Player, string)>
	function PromptRealWorldCommerceBrowser(self, player: Player, url: string)
	function UserEligibleForRealWorldCommerceAsync(self): boolean
end
declare extern type CompositeValueCurve extends Instance with
	CurveType: EnumCompositeValueCurveType
	function GetComponentCurves(self): { Instance }
	function GetValueAtTime(self, time: number): ...any
end
declare extern type CompressorSoundEffect extends SoundEffect with
	Attack: number
	GainMakeup: number
	Ratio: number
	Release: number
	read SideChain: Instance
	write SideChain: Instance?
	Threshold: number
end
declare extern type ConeHandleAdornment extends HandleAdornment with
	Height: number
	Hollow: boolean
	Radius: number
	Shading: EnumAdornShading
end
declare extern type ConfigService extends Instance with
	function ClearTestingValue(self, key: string)
	function GetConfigAsync(self): ConfigSnapshot
	function GetConfigForPlayerAsync(self, player: Player): ConfigSnapshot
	function SetTestingValue(self, key: string, value: any)
end
declare extern type ConfigSnapshot extends Object with
	Error: EnumConfigSnapshotErrorState
	function GetValue(self, key: string): any
	function GetValueChangedSignal(self, key: string): RBXScriptSignal
	Outdated: boolean
	function Refresh(self)
	UpdateAvailable: RBXScriptSignal<()>
end
declare extern type Configuration extends Instance with
end
declare extern type ConfigureServerService extends Instance with
end
declare extern type ConnectivityService extends Instance with
end
declare extern type Constraint extends Instance with
	Active: boolean
	Attachment0: Attachment?
	Attachment1: Attachment?
	Color: BrickColor
	Enabled: boolean
	@deprecated function GetDebugAppliedForce(self, bodyId: number): Vector3
	@deprecated function GetDebugAppliedTorque(self, bodyId: number): Vector3
	Visible: boolean
end
declare extern type Content with
	Object: Object?
	SourceType: EnumContentSourceType
	Uri: string?
end
declare extern type ContentProvider extends Instance with
	AssetFetchFailed: RBXScriptSignal<(ContentId)>
	BaseUrl: string
	function GetAssetFetchStatus(self, contentId: ContentId): EnumAssetFetchStatus
	function GetAssetFetchStatusChangedSignal(self, contentId: ContentId): RBXScriptSignal
	function ListEncryptedAssets(self): { any }
	@[deprecated { use = "PreloadAsync" }] function Preload(self, contentId: ContentId)
	function PreloadAsync(self, contentIdList: { read Instance | string }, callback: ((contentId: string, status: EnumAssetFetchStatus) -> ...any)?)
	function RegisterDefaultEncryptionKey(self, encryptionKey: string)
	function RegisterDefaultSessionKey(self, sessionKey: string)
	function RegisterEncryptedAsset(self, assetId: ContentId, encryptionKey: string)
	function RegisterSessionEncryptedAsset(self, contentId: ContentId, sessionKey: string)
	RequestQueueSize: number
	function UnregisterDefaultEncryptionKey(self)
	function UnregisterEncryptedAsset(self, assetId: ContentId)
end
declare extern type ContextActionService extends Instance with
	function BindAction(self, actionName: string, functionToBind: (actionName: string, state: EnumUserInputState, inputObject: InputObject) -> ...any, createTouchButton: boolean, ...: EnumKeyCode | EnumPlayerActions | EnumUserInputType)
	function BindActionAtPriority(self, actionName: string, functionToBind: (actionName: string, state: EnumUserInputState, inputObject: InputObject) -> ...any, createTouchButton: boolean, priorityLevel: number, ...: EnumKeyCode | EnumPlayerActions | EnumUserInputType)
	@[deprecated { use = "BindAction" }] function BindActionToInputTypes(self, actionName: string, functionToBind: (...any) -> ...any, createTouchButton: boolean, inputTypes: any)
	function BindActivate(self, userInputTypeForActivation: EnumUserInputType, keyCodesForActivation: any)
	function GetAllBoundActionInfo(self): { [string]: BoundActionInfo }
	function GetBoundActionInfo(self, actionName: string): { [any]: any }
	function GetButton(self, actionName: string): ImageButton?
	function GetCurrentLocalToolIcon(self): string
	LocalToolEquipped: RBXScriptSignal<Tool>
	LocalToolUnequipped: RBXScriptSignal<Tool>
	function SetDescription(self, actionName: string, description: string)
	function SetImage(self, actionName: string, image: string)
	function SetPosition(self, actionName: string, position: UDim2)
	function SetTitle(self, actionName: string, title: string)
	function UnbindAction(self, actionName: string)
	function UnbindActivate(self, userInputTypeForActivation: EnumUserInputType, keyCodeForActivation: EnumKeyCode?)
	function UnbindAllActions(self)
end
declare extern type ControlState extends Instance with
	function AddBoolField(self, name: string, defaultValue: boolean?)
	function AddCFrameField(self, name: string, defaultValue: CFrame?)
	function AddInstanceField(self, name: string)
	function AddIntField(self, name: string, defaultValue: number?, min: number?, max: number?)
	function AddNumberField(self, name: string, defaultValue: number?, min: number?, max: number?)
	function AddUnitVector3Field(self, name: string, defaultValue: Vector3?)
	function AddVector2Field(self, name: string, defaultValue: Vector2?, maxMagnitude: number?)
	function AddVector3Field(self, name: string, defaultValue: Vector3?, maxMagnitude: number?)
	function GetChangedState(self, prev: EnumStateReferenceFrame?, next: EnumStateReferenceFrame?): { [string]: any }
	function GetReplicationWeight(self): number
	function GetState(self, ref: EnumStateReferenceFrame?): { [string]: any }
	OnStateChanged: RBXScriptSignal<()>
	read Owner: Player
	write Owner: Player?
	function SetField(self, name: string, value: any)
	function UpdateFields(self, state: { [any]: any })
end
declare extern type Controller extends Instance with
	function BindButton(self, button: EnumButton, caption: string)
	ButtonChanged: RBXScriptSignal<(EnumButton)>
	function GetButton(self, button: EnumButton): boolean
	function UnbindButton(self, button: EnumButton)
	@[deprecated { use = "BindButton" }] function bindButton(self, button: EnumButton, caption: string)
	@[deprecated { use = "GetButton" }] function getButton(self, button: EnumButton): boolean
end
declare extern type ControllerBase extends Instance with
	Active: boolean
	BalanceRigidityEnabled: boolean
	MoveSpeedFactor: number
end
declare extern type ControllerManager extends Instance with
	ActiveController: ControllerBase?
	BaseMoveSpeed: number
	BaseTurnSpeed: number
	ClimbSensor: ControllerSensor?
	FacingDirection: Vector3
	GroundSensor: ControllerSensor?
	MovingDirection: Vector3
	RootPart: BasePart?
	UpDirection: Vector3
end
declare extern type ControllerPartSensor extends ControllerSensor with
	HitFrame: CFrame
	HitNormal: Vector3
	LadderSearchHeight: number
	LadderSearchOffset: number
	SearchDistance: number
	SensedMaterial: EnumMaterial
	SensedPart: BasePart?
	SensorMode: EnumSensorMode
end
declare extern type ControllerSensor extends SensorBase with
end
declare extern type ControllerService extends Instance with
end
declare extern type CookiesService extends Instance with
end
declare extern type CoreGui extends BasePlayerGui with
	Version: number
end
declare extern type CoreGuiConfiguration extends Instance with
	read CapturesViewConfiguration: CapturesViewConfiguration
	write CapturesViewConfiguration: CapturesViewConfiguration?
	read PlayerListConfiguration: PlayerListConfiguration
	write PlayerListConfiguration: PlayerListConfiguration?
	read SelfViewConfiguration: SelfViewConfiguration
	write SelfViewConfiguration: SelfViewConfiguration?
end
declare extern type CorePackages extends Instance with
end
declare extern type CoreScript extends BaseScript with
end
declare extern type CoreScriptDebuggingManagerHelper extends Instance with
end
declare extern type CoreScriptSyncService extends Instance with
end
declare extern type CornerWedgePart extends BasePart with
end
declare extern type CreationDBService extends Instance with
end
declare extern type CreatorStoreService extends Instance with
end
declare extern type CrossDMScriptChangeListener extends Instance with
end
declare extern type CurveAnimation extends AnimationClip with
end
declare extern type CustomEvent extends Instance with
	function GetAttachedReceivers(self): { Instance }
	ReceiverConnected: RBXScriptSignal<Instance>
	ReceiverDisconnected: RBXScriptSignal<Instance>
	function SetValue(self, value: number)
end
declare extern type CustomEventReceiver extends Instance with
	EventConnected: RBXScriptSignal<Instance>
	EventDisconnected: RBXScriptSignal<Instance>
	function GetCurrentValue(self): number
	read Source: Instance
	write Source: Instance?
	SourceValueChanged: RBXScriptSignal<number>
end
declare extern type CustomLog extends Instance with
	function Close(self)
	function GetLogPath(self): string
	function Open(self)
	function WriteAppend(self, append: string)
end
declare extern type CustomSoundEffect extends SoundEffect with
end
declare extern type CylinderHandleAdornment extends HandleAdornment with
	Angle: number
	Height: number
	InnerRadius: number
	Radius: number
	Shading: EnumAdornShading
end
declare extern type CylinderMesh extends BevelMesh with
end
declare extern type CylindricalConstraint extends SlidingBallConstraint with
	AngularActuatorType: EnumActuatorType
	AngularLimitsEnabled: boolean
	AngularResponsiveness: number
	AngularRestitution: number
	AngularSpeed: number
	AngularVelocity: number
	CurrentAngle: number
	InclinationAngle: number
	LowerAngle: number
	MotorMaxAngularAcceleration: number
	MotorMaxTorque: number
	RotationAxisVisible: boolean
	ServoMaxTorque: number
	SoftlockAngularServoUponReachingTarget: boolean -- deprecated
	TargetAngle: number
	UpperAngle: number
	WorldRotationAxis: Vector3
end
declare extern type DataModel extends ServiceProvider with
	AllowedGearTypeChanged: RBXScriptSignal<()> -- deprecated
	function BindToClose(self, callback: (reason: EnumCloseReason) -> ...any)
	CreatorId: number
	CreatorType: EnumCreatorType
	GameId: number
	GearGenreSetting: EnumGearGenreSetting -- deprecated
	Genre: EnumGenre
	function GetJobsInfo(self): { any } -- plugins only
	@deprecated function GetMessage(self): string
	function GetObjects(self, url: ContentId): { Instance } -- plugins only
	@deprecated function GetRemoteBuildMode(self): boolean
	GraphicsQualityChangeRequest: RBXScriptSignal<(boolean)>
	@deprecated function IsGearTypeAllowed(self, gearType: EnumGearType): boolean
	function IsLoaded(self): boolean
	ItemChanged: RBXScriptSignal<(Instance, string)> -- deprecated
	JobId: string
	Loaded: RBXScriptSignal<()>
	MatchmakingType: EnumMatchmakingType
	read OnClose: (() -> ...any) -- deprecated
	write OnClose: (() -> ...any)?
	PlaceId: number
	PlaceVersion: number
	PrivateServerId: string
	PrivateServerOwnerId: number
	read RunService: RunService
	write RunService: RunService?
	@deprecated function SavePlace(self, saveFilter: EnumSaveFilter?): boolean
	ServerLifecycleChanged: RBXScriptSignal<({ [string]: any })>
	ServerLowMemoryWarning: RBXScriptSignal<()>
	ServerRestartScheduled: RBXScriptSignal<(DateTime, EnumCloseReason, { [string]: any })>
	function SetPlaceId(self, placeId: number) -- plugins only
	function SetUniverseId(self, universeId: number) -- plugins only
	VIPServerId: string -- deprecated
	VIPServerOwnerId: number -- deprecated
	Workspace: Workspace
	read lighting: Instance -- deprecated
	write lighting: Instance?
	read workspace: Instance -- deprecated
	write workspace: Instance?
end
declare extern type DataModelDiff extends Object with
end
declare extern type DataModelMesh extends Instance with
	Offset: Vector3
	Scale: Vector3
	VertexColor: Vector3
end
declare extern type DataModelSession extends Instance with
end
declare extern type DataStore extends GlobalDataStore with
	function GetAsync(self, key: string, options: DataStoreGetOptions?): (any, DataStoreKeyInfo)
	function GetVersionAsync(self, key: string, version: string): (any, DataStoreKeyInfo)
	function GetVersionAtTimeAsync(self, key: string, timestamp: number): ...any
	function IncrementAsync(self, key: string, delta: number?, userIds: { read number }?, options: DataStoreIncrementOptions?): (number, DataStoreKeyInfo)
	function ListKeysAsync(self, prefix: string?, pageSize: number?, cursor: string?, excludeDeleted: boolean?): DataStoreKeyPages
	function ListVersionsAsync(self, key: string, sortDirection: EnumSortDirection?, minDate: number?, maxDate: number?, pageSize: number?): DataStoreVersionPages
	function RemoveAsync(self, key: string): (any, DataStoreKeyInfo?)
	@deprecated function RemoveVersionAsync(self, key: string, version: string)
	function SetAsync(self, key: string, value: any, userIds: { read number }?, options: DataStoreSetOptions?): string
	function UpdateAsync(self, key: string, transform: (value: any, keyInfo: DataStoreKeyInfo) -> ...any): (any, DataStoreKeyInfo)
end
declare extern type DataStoreGetOptions extends Instance with
	UseCache: boolean
end
declare extern type DataStoreIncrementOptions extends Instance with
	function GetMetadata(self): { [string]: any }
	function SetMetadata(self, attributes: { [any]: any })
end
declare extern type DataStoreInfo extends Instance with
	CreatedTime: number
	DataStoreName: string
	UpdatedTime: number
end
declare extern type DataStoreKey extends Instance with
	KeyName: string
end
declare extern type DataStoreKeyInfo extends Instance with
	CreatedTime: number
	function GetMetadata(self): { [string]: any }
	function GetUserIds(self): { number }
	UpdatedTime: number
	Version: string
end
declare extern type DataStoreKeyPages extends Pages with
	Cursor: string
end
declare extern type DataStoreListingPages extends Pages with
	Cursor: string
end
declare extern type DataStoreObjectVersionInfo extends Instance with
	CreatedTime: number
	IsDeleted: boolean
	Version: string
end
declare extern type DataStoreOptions extends Instance with
	AllScopes: boolean
	function SetExperimentalFeatures(self, experimentalFeatures: { [any]: any })
end
declare extern type DataStorePages extends Pages with
end
declare extern type DataStoreService extends Instance with
	function GetDataStore(self, name: string, scope: string?, options: Instance?): DataStore
	function GetGlobalDataStore(self): DataStore
	function GetOrderedDataStore(self, name: string, scope: string?): OrderedDataStore
	function GetRequestBudgetForRequestType(self, requestType: EnumDataStoreRequestType): number
	function ListDataStoresAsync(self, prefix: string?, pageSize: number?, cursor: string?): DataStoreListingPages
	function SetRateLimitForRequestType(self, requestType: EnumDataStoreRequestType, baseLimit: number, perPlayerLimit: number)
end
declare extern type DataStoreSetOptions extends Instance with
	function GetMetadata(self): { [string]: any }
	function SetMetadata(self, attributes: { [any]: any })
end
declare extern type DataStoreVersionPages extends Pages with
end
declare extern type DateTime with
	function FormatLocalTime(self, format: string, locale: string): string
	function FormatUniversalTime(self, format: string, locale: string): string
	function ToIsoDate(self): string
	function ToLocalTime(self): TimeValueTable
	function ToUniversalTime(self): TimeValueTable
	UnixTimestamp: number
	UnixTimestampMillis: number
end
declare extern type Debris extends Instance with
	function AddItem(self, item: Instance, lifetime: number?)
	MaxItems: number -- deprecated
	@[deprecated { use = "AddItem" }] function addItem(self, item: Instance, lifetime: number?)
end
declare extern type DebugSettings extends Instance with
	DataModel: number -- plugins only
	InstanceCount: number -- plugins only
	IsScriptStackTracingEnabled: boolean -- plugins only
	JobCount: number -- plugins only
	PlayerCount: number -- plugins only
	ReportSoundWarnings: boolean -- plugins only
	RobloxVersion: string -- plugins only
	TickCountPreciseOverride: EnumTickCountSampleMethod -- plugins only
end
declare extern type DebuggablePluginWatcher extends Instance with
end
declare extern type DebuggerBreakpoint extends Instance with
	Condition: string
	ContinueExecution: boolean
	IsEnabled: boolean
	Line: number
	LogExpression: string
	isContextDependentBreakpoint: boolean
end
declare extern type DebuggerConnection extends Instance with
end
declare extern type DebuggerConnectionManager extends Instance with
end
declare extern type DebuggerLuaResponse extends Instance with
end
declare extern type DebuggerManager extends Instance with
	function AddDebugger(self, script: Instance): Instance
	DebuggerAdded: RBXScriptSignal<Instance>
	DebuggerRemoved: RBXScriptSignal<Instance>
	DebuggingEnabled: boolean
	function GetDebuggers(self): { Instance }
	function Resume(self)
	@deprecated function StepIn(self)
	@deprecated function StepOut(self)
	@deprecated function StepOver(self)
end
declare extern type DebuggerUIService extends Instance with
end
declare extern type DebuggerVariable extends Instance with
end
declare extern type DebuggerWatch extends Instance with
	Expression: string
end
declare extern type Decal extends FaceInstance with
	AutoLocalize: boolean
	Color3: Color3
	ColorMap: ContentId
	ColorMapContent: Content
	EmissiveMaskContent: Content
	EmissiveStrength: number
	EmissiveTint: Color3
	LocalTransparencyModifier: number
	MetalnessMap: ContentId -- plugins only
	MetalnessMapContent: Content
	NormalMap: ContentId -- plugins only
	NormalMapContent: Content
	Rotation: number
	RoughnessMap: ContentId -- plugins only
	RoughnessMapContent: Content
	Shiny: number -- deprecated
	Specular: number -- deprecated
	Texture: ContentId
	TextureContent: Content
	Transparency: number
	UVOffset: Vector2
	UVScale: Vector2
	ZIndex: number
end
declare extern type DeferredAssetManagerService extends Instance with
end
declare extern type DepthOfFieldEffect extends PostEffect with
	FarIntensity: number
	FocusDistance: number
	InFocusRadius: number
	NearIntensity: number
end
declare extern type DesignFoundationsService extends Instance with
end
declare extern type DeviceDisplayService extends Instance with
end
declare extern type DeviceIdService extends Instance with
end
declare extern type Dialog extends Instance with
	BehaviorType: EnumDialogBehaviorType
	ConversationDistance: number
	DialogChoiceSelected: RBXScriptSignal<Player, DialogChoice>
	function GetCurrentPlayers(self): { Player }
	GoodbyeChoiceActive: boolean
	GoodbyeDialog: string
	InUse: boolean
	InitialPrompt: string
	Purpose: EnumDialogPurpose
	Tone: EnumDialogTone
	TriggerDistance: number
	TriggerOffset: Vector3
end
declare extern type DialogChoice extends Instance with
	GoodbyeChoiceActive: boolean
	GoodbyeDialog: string
	ResponseDialog: string
	UserDialog: string
end
declare extern type DigitsRigDescription extends Instance with
	function GetFingerControl(self, fingerIndex: number): Vector3
	function GetFingerTip(self, fingerIndex: number): Vector3
	read Index1: Instance
	write Index1: Instance?
	Index1TposeAdjustment: CFrame
	read Index2: Instance
	write Index2: Instance?
	Index2TposeAdjustment: CFrame
	read Index3: Instance
	write Index3: Instance?
	Index3TposeAdjustment: CFrame
	IndexRange: Vector3
	IndexSize: number
	read Middle1: Instance
	write Middle1: Instance?
	Middle1TposeAdjustment: CFrame
	read Middle2: Instance
	write Middle2: Instance?
	Middle2TposeAdjustment: CFrame
	read Middle3: Instance
	write Middle3: Instance?
	Middle3TposeAdjustment: CFrame
	MiddleRange: Vector3
	MiddleSize: number
	read Pinky1: Instance
	write Pinky1: Instance?
	Pinky1TposeAdjustment: CFrame
	read Pinky2: Instance
	write Pinky2: Instance?
	Pinky2TposeAdjustment: CFrame
	read Pinky3: Instance
	write Pinky3: Instance?
	Pinky3TposeAdjustment: CFrame
	PinkyRange: Vector3
	PinkySize: number
	read Ring1: Instance
	write Ring1: Instance?
	Ring1TposeAdjustment: CFrame
	read Ring2: Instance
	write Ring2: Instance?
	Ring2TposeAdjustment: CFrame
	read Ring3: Instance
	write Ring3: Instance?
	Ring3TposeAdjustment: CFrame
	RingRange: Vector3
	RingSize: number
	function SetFingerControl(self, fingerIndex: number, control: Vector3)
	function SetFingerTip(self, fingerIndex: number, point: Vector3)
	Side: EnumDigitsRigDescriptionSide
	read Thumb1: Instance
	write Thumb1: Instance?
	Thumb1TposeAdjustment: CFrame
	read Thumb2: Instance
	write Thumb2: Instance?
	Thumb2TposeAdjustment: CFrame
	read Thumb3: Instance
	write Thumb3: Instance?
	Thumb3TposeAdjustment: CFrame
	ThumbRange: Vector3
	ThumbSize: number
end
declare extern type DisplayWakeLock extends Instance with
end
declare extern type DistortionSoundEffect extends SoundEffect with
	Level: number
end
declare extern type DockWidgetPluginGui extends PluginGui with
	HostWidgetWasRestored: boolean
end
declare extern type DockWidgetPluginGuiInfo with
	FloatingXSize: number
	FloatingYSize: number
	InitialDockState: EnumInitialDockState
	InitialEnabled: boolean
	InitialEnabledShouldOverrideRestore: boolean
	MinHeight: number
	MinWidth: number
end
declare extern type DoubleConstrainedValue extends ValueBase with
	Changed: RBXScriptSignal<(number)>
	ConstrainedValue: number
	MaxValue: number
	MinValue: number
	Value: number
end
declare extern type DraftsService extends Instance with
end
declare extern type DragDetector extends ClickDetector with
	ActivatedCursorIcon: ContentId
	ActivatedCursorIconContent: Content
	function AddConstraintFunction(self, priority: number, callback: (...any) -> ...any): RBXScriptConnection
	ApplyAtCenterOfMass: boolean
	Axis: Vector3
	DragContinue: RBXScriptSignal<(Player, Ray, CFrame, CFrame?, boolean)>
	DragContinueReplicate: RBXScriptSignal<(Player, Ray, CFrame, CFrame?, boolean)>
	DragEnd: RBXScriptSignal<(Player)>
	DragEndReplicate: RBXScriptSignal<(Player)>
	DragFrame: CFrame
	DragStart: RBXScriptSignal<(Player, Ray, CFrame, CFrame, BasePart, CFrame?, boolean)>
	DragStartReplicate: RBXScriptSignal<(Player, Ray, CFrame, CFrame, BasePart, CFrame?, boolean)>
	DragStyle: EnumDragDetectorDragStyle
	Enabled: boolean
	GamepadModeSwitchKeyCode: EnumKeyCode
	function GetReferenceFrame(self): CFrame
	KeyboardModeSwitchKeyCode: EnumKeyCode
	MaxDragAngle: number
	MaxDragTranslation: Vector3
	MaxForce: number
	MaxTorque: number
	MinDragAngle: number
	MinDragTranslation: Vector3
	Orientation: Vector3
	PermissionPolicy: EnumDragDetectorPermissionPolicy
	read ReferenceInstance: Instance
	write ReferenceInstance: Instance?
	ResponseStyle: EnumDragDetectorResponseStyle
	Responsiveness: number
	function RestartDrag(self)
	RestartPhysicalDragReplicate: RBXScriptSignal<(Vector3)>
	RunLocally: boolean
	SecondaryAxis: Vector3
	function SetDragStyleFunction(self, callback: (...any) -> ...any)
	function SetPermissionPolicyFunction(self, callback: (...any) -> ...any)
	TrackballRadialPullFactor: number
	TrackballRollFactor: number
	VRSwitchKeyCode: EnumKeyCode
	WorldAxis: Vector3
	WorldSecondaryAxis: Vector3
end
declare extern type Dragger extends Instance with
	function AxisRotate(self, axis: EnumAxis?)
	function MouseDown(self, mousePart: Instance, pointOnMousePart: Vector3, parts: { read Instance })
	function MouseMove(self, mouseRay: Ray)
	function MouseUp(self)
end
declare extern type DraggerService extends Instance with
	AlignDraggedObjects: boolean
	AngleSnapEnabled: boolean
	AngleSnapIncrement: number
	AnimateHover: boolean
	CollisionsEnabled: boolean
	DraggerCoordinateSpace: EnumDraggerCoordinateSpace
	DraggerMovementMode: EnumDraggerMovementMode
	GeometrySnapColor: Color3
	HoverAnimateFrequency: number
	HoverThickness: number
	JointsEnabled: boolean
	LinearSnapEnabled: boolean
	LinearSnapIncrement: number
	ShowHover: boolean
	ShowPivotIndicator: boolean
end
declare extern type DynamicRotate extends JointInstance with
	BaseAngle: number
end
declare extern type EchoSoundEffect extends SoundEffect with
	Delay: number
	DryLevel: number
	Feedback: number
	WetLevel: number
end
declare extern type EditableImage extends Object with
	function Destroy(self)
	function DrawCircle(self, center: Vector2, radius: number, color: Color3, transparency: number, combineType: EnumImageCombineType, antiAliasing: EnumAntiAliasing?)
	function DrawImage(self, position: Vector2, image: EditableImage, combineType: EnumImageCombineType)
	function DrawImageProjected(self, mesh: EditableMesh, projection: { read Direction: Vector3?, read Position: Vector3?, read Size: Vector3?, read Up: Vector3?, read [string]: any }, brushConfig: { read AlphaBlendType: EnumImageAlphaType?, read ColorBlendType: EnumImageCombineType?, read Decal: EditableImage?, read FadeAngle: number?, read BlendIntensity: number?, read [string]: any })
	function DrawImageTransformed(self, position: Vector2, scale: Vector2, rotation: number, image: EditableImage, options: { [string]: any }?)
	function DrawLine(self, p1: Vector2, p2: Vector2, color: Color3, transparency: number, combineType: EnumImageCombineType, antiAliasing: EnumAntiAliasing?)
	function DrawRectangle(self, position: Vector2, size: Vector2, color: Color3, transparency: number, combineType: EnumImageCombineType)
	function ReadPixelsBuffer(self, position: Vector2, size: Vector2): buffer
	function SampleImageProjected(self, projectionSource: Object, sourceTexture: EditableImage, projectionConfig: { [any]: any }, brushConfig: { [any]: any })
	Size: Vector2
	function WritePixelsBuffer(self, position: Vector2, size: Vector2, buffer: buffer)
end
declare extern type EditableMesh extends Object with
	function AddBone(self, boneProperties: { [any]: any }): number
	function AddColor(self, color: Color3, alpha: number): number
	function AddFace(self, vertexIds: { read any }): number
	function AddNormal(self, normal: Vector3?): number
	function AddTriangle(self, vertexId0: number, vertexId1: number, vertexId2: number): number
	function AddUV(self, uv: Vector2): number
	function AddVertex(self, p: Vector3): number
	function BatchAdd(self, attr: EnumMeshAttribute, data: { read any }): { any }
	function BatchGetFaceAttributes(self, attr: EnumMeshAttribute, faceIds: { read any }): { any }
	function BatchGetValues(self, ids: { read any }): ...any
	function BatchGetVertexAttributes(self, attr: EnumMeshAttribute, vertexIds: { read any }): { any }
	function BatchGetVertexFaceAttributes(self, attr: EnumMeshAttribute, vertexIds: { read any }, faceIds: { read any }): { any }
	function BatchRemove(self, ids: { read any })
	function BatchSetFaceAttributes(self, faceIds: { read any }, attrIdArrays: { read any })
	function BatchSetValues(self, ids: { read any }, values: { read any })
	function BatchSetVertexFaceAttributes(self, vertexIds: { read any }, faceIds: { read any }, attrIds: { read any })
	function Clear(self)
	function Destroy(self)
	function FindClosestPointOnSurface(self, point: Vector3): (number, Vector3, Vector3)
	function FindClosestVertex(self, toThisPoint: Vector3): number
	function FindVerticesWithinSphere(self, center: Vector3, radius: number): { number }
	FixedSize: boolean
	function GetAdjacentFaces(self, faceId: number): { any }
	function GetAdjacentVertices(self, vertexId: number): { number }
	function GetBoneByName(self, boneName: string): number
	function GetBoneCFrame(self, boneId: number): CFrame
	function GetBoneIsVirtual(self, boneId: number): boolean
	function GetBoneName(self, boneId: number): string
	function GetBoneParent(self, boneId: number): number
	function GetBones(self): { any }
	function GetCenter(self): Vector3
	function GetColor(self, colorId: number): Color3?
	function GetColorAlpha(self, colorId: number): number?
	function GetColors(self): { any }
	function GetFaceColors(self, faceId: number): { any }
	function GetFaceNormals(self, faceId: number): { any }
	function GetFaceUVs(self, faceId: number): { any }
	function GetFaceVertices(self, faceId: number): { any }
	function GetFaces(self): { any }
	@deprecated function GetFacesWithAttribute(self, id: number): { any }
	function GetFacesWithColor(self, colorId: number): { any }
	function GetFacesWithNormal(self, normalId: number): { any }
	function GetFacesWithUV(self, uvId: number): { any }
	function GetFacsCorrectivePose(self, actions: { read any }): ...any
	function GetFacsCorrectivePoses(self): { any }
	function GetFacsPose(self, action: EnumFacsActionUnit): ...any
	function GetFacsPoses(self): { any }
	function GetNormal(self, normalId: number): Vector3?
	function GetNormals(self): { any }
	function GetPosition(self, vertexId: number): Vector3
	function GetSize(self): Vector3
	function GetUV(self, uvId: number): Vector2?
	function GetUVs(self): { any }
	function GetVertexBoneWeights(self, vertexId: number): { any }
	function GetVertexBones(self, vertexId: number): { any }
	function GetVertexColors(self, vertexId: number): { any }
	function GetVertexFaceColor(self, vertexId: number, faceId: number): number
	function GetVertexFaceNormal(self, vertexId: number, faceId: number): number
	function GetVertexFaceUV(self, vertexId: number, faceId: number): number
	function GetVertexFaces(self, vertexId: number): { any }
	function GetVertexNormals(self, vertexId: number): { any }
	function GetVertexUVs(self, vertexId: number): { any }
	function GetVertices(self): { number }
	@deprecated function GetVerticesWithAttribute(self, id: number): { any }
	function GetVerticesWithColor(self, colorId: number): { any }
	function GetVerticesWithNormal(self, normalId: number): { any }
	function GetVerticesWithUV(self, uvId: number): { any }
	function IdDebugString(self, id: number): string
	function MergeVertices(self, mergeTolerance: number): ...any
	function RaycastLocal(self, origin: Vector3, direction: Vector3): (number, Vector3, Vector3)
	function RemoveBone(self, boneId: number)
	function RemoveFace(self, faceId: number)
	function RemoveUnused(self): { any }
	function ResetNormal(self, normalId: number)
	function SetBoneCFrame(self, boneId: number, cframe: CFrame)
	function SetBoneIsVirtual(self, boneId: number, virtual: boolean)
	function SetBoneName(self, boneId: number, name: string)
	function SetBoneParent(self, boneId: number, parentBoneId: number)
	function SetColor(self, colorId: number, color: Color3)
	function SetColorAlpha(self, colorId: number, alpha: number)
	function SetFaceColors(self, faceId: number, ids: { read any })
	function SetFaceNormals(self, faceId: number, ids: { read any })
	function SetFaceUVs(self, faceId: number, ids: { read any })
	function SetFaceVertices(self, faceId: number, ids: { read any })
	function SetFacsBonePose(self, action: EnumFacsActionUnit, boneId: number, cframe: CFrame)
	function SetFacsCorrectivePose(self, actions: { read any }, boneIds: { read any }, cframes: { read any })
	function SetFacsPose(self, action: EnumFacsActionUnit, boneIds: { read any }, cframes: { read any })
	function SetNormal(self, normalId: number, normal: Vector3)
	function SetPosition(self, vertexId: number, p: Vector3)
	function SetUV(self, uvId: number, uv: Vector2)
	function SetVertexBoneWeights(self, vertexId: number, boneWeights: { read any })
	function SetVertexBones(self, vertexId: number, boneIDs: { read any })
	function SetVertexFaceColor(self, vertexId: number, faceId: number, colorId: number)
	function SetVertexFaceNormal(self, vertexId: number, faceId: number, normalId: number)
	function SetVertexFaceUV(self, vertexId: number, faceId: number, uvId: number)
	function Triangulate(self)
end
declare extern type EditableService extends Instance with
end
declare extern type EditorSourceService extends Instance with
end
declare extern type EncodingService extends Instance with
	function Base64Decode(self, input: buffer): buffer
	function Base64Encode(self, input: buffer): buffer
	function CompressBuffer(self, input: buffer, algorithm: EnumCompressionAlgorithm, compressionLevel: number?): buffer
	function ComputeBufferHash(self, input: buffer, algorithm: EnumHashAlgorithm): buffer
	function ComputeStringHash(self, input: string, algorithm: EnumHashAlgorithm): string
	function DecompressBuffer(self, input: buffer, algorithm: EnumCompressionAlgorithm): buffer
	function GetDecompressedBufferSize(self, input: buffer, algorithm: EnumCompressionAlgorithm): number?
end
declare extern type EqualizerSoundEffect extends SoundEffect with
	HighGain: number
	LowGain: number
	MidGain: number
end
declare extern type EulerRotationCurve extends Instance with
	function GetAnglesAtTime(self, time: number): { any }
	function GetRotationAtTime(self, time: number): CFrame
	RotationOrder: EnumRotationOrder
	function X(self): FloatCurve
	function Y(self): FloatCurve
	function Z(self): FloatCurve
end
declare extern type EventIngestService extends Instance with
end
declare extern type ExampleV2Service extends Instance with
end
declare extern type ExecutedRemoteCommand extends Object with
	ReceivedUpdate: RBXScriptSignal<(any)>
	function RunMoreCode(self, code: string, args: any)
	function SendUpdate(self, args: any)
	function Stop(self)
end
declare extern type ExperienceAuthService extends Instance with
end
declare extern type ExperienceInviteOptions extends Instance with
	InviteMessageId: string
	InviteUser: number
	LaunchData: string
	PromptMessage: string
end
declare extern type ExperienceNotificationService extends Instance with
	function CanPromptOptInAsync(self): boolean
	OptInPromptClosed: RBXScriptSignal<()>
	function PromptOptIn(self)
end
declare extern type ExperienceService extends Instance with
end
declare extern type ExperienceStateCaptureService extends Instance with
end
declare extern type ExperienceStateRecordingService extends Instance with
end
declare extern type ExplorerFilter extends Instance with
end
declare extern type ExplorerFilterAutocompleter extends Instance with
end
declare extern type ExplorerServiceVisibilityService extends Instance with
	function GetServiceVisibility(self, service: Instance): boolean
end
declare extern type Explosion extends Instance with
	BlastPressure: number
	BlastRadius: number
	DestroyJointRadiusPercent: number
	ExplosionType: EnumExplosionType
	Hit: RBXScriptSignal<(BasePart, number)>
	LocalTransparencyModifier: number
	Position: Vector3
	TimeScale: number
	Visible: boolean
end
declare extern type ExternalIdentityService extends Instance with
end
declare extern type FaceAnimatorService extends Instance with
end
declare extern type FaceControls extends Instance with
	ChinRaiser: number
	ChinRaiserUpperLip: number
	Corrugator: number
	EyesLookDown: number
	EyesLookLeft: number
	EyesLookRight: number
	EyesLookUp: number
	FlatPucker: number
	Funneler: number
	JawDrop: number
	JawLeft: number
	JawRight: number
	LeftBrowLowerer: number
	LeftCheekPuff: number
	LeftCheekRaiser: number
	LeftDimpler: number
	LeftEyeClosed: number
	LeftEyeUpperLidRaiser: number
	LeftInnerBrowRaiser: number
	LeftLipCornerDown: number
	LeftLipCornerPuller: number
	LeftLipStretcher: number
	LeftLowerLipDepressor: number
	LeftNoseWrinkler: number
	LeftOuterBrowRaiser: number
	LeftUpperLipRaiser: number
	LipPresser: number
	LipsTogether: number
	LowerLipSuck: number
	MouthLeft: number
	MouthRight: number
	Pucker: number
	RightBrowLowerer: number
	RightCheekPuff: number
	RightCheekRaiser: number
	RightDimpler: number
	RightEyeClosed: number
	RightEyeUpperLidRaiser: number
	RightInnerBrowRaiser: number
	RightLipCornerDown: number
	RightLipCornerPuller: number
	RightLipStretcher: number
	RightLowerLipDepressor: number
	RightNoseWrinkler: number
	RightOuterBrowRaiser: number
	RightUpperLipRaiser: number
	TongueDown: number
	TongueOut: number
	TongueUp: number
	UpperLipSuck: number
end
declare extern type FaceInstance extends Instance with
	Face: EnumNormalId
end
declare extern type Faces with
	Back: boolean
	Bottom: boolean
	Front: boolean
	Left: boolean
	Right: boolean
	Top: boolean
end
declare extern type FacialAgeEstimationService extends Instance with
end
declare extern type FacialAnimationRecordingService extends Instance with
end
declare extern type FacialAnimationStreamingServiceStats extends Instance with
end
declare extern type FacialAnimationStreamingServiceV2 extends Instance with
end
declare extern type FacialAnimationStreamingSubsessionStats extends Instance with
end
declare extern type FacsImportData extends BaseImportData with
end
declare extern type Feature extends Instance with
	FaceId: EnumNormalId
	InOut: EnumInOut
	LeftRight: EnumLeftRight
	TopBottom: EnumTopBottom
end
declare extern type FeatureRestrictionManager extends Instance with
end
declare extern type File extends Instance with
	function GetBinaryContents(self): string -- plugins only
	function GetTemporaryId(self): ContentId -- plugins only
	Size: number -- plugins only
end
declare extern type FileManagerService extends Instance with
end
declare extern type FileMesh extends DataModelMesh with
	MeshContent: Content
	MeshId: ContentId
	TextureContent: Content
	TextureId: ContentId
end
declare extern type FileSyncReplicationService extends Instance with
end
declare extern type Fire extends Instance with
	Color: Color3
	Enabled: boolean
	Heat: number
	LocalTransparencyModifier: number
	SecondaryColor: Color3
	Size: number
	TimeScale: number
	size: number -- deprecated
end
declare extern type Flag extends Tool with
	TeamColor: BrickColor
end
declare extern type FlagStand extends Part with
	FlagCaptured: RBXScriptSignal<Instance>
	TeamColor: BrickColor
end
declare extern type FlagStandService extends Instance with
end
declare extern type FlangeSoundEffect extends SoundEffect with
	Depth: number
	Mix: number
	Rate: number
end
declare extern type FloatCurve extends Instance with
	function GetKeyAtIndex(self, index: number): FloatCurveKey
	function GetKeyIndicesAtTime(self, time: number): { any }
	function GetKeys(self): { FloatCurveKey }
	function GetValueAtTime(self, time: number): number?
	function InsertKey(self, key: FloatCurveKey): { any }
	Length: number
	function RemoveKeyAtIndex(self, startingIndex: number, count: number?): number
	function SetKeys(self, keys: { read any }): number
end
declare extern type FloatCurveKey with
	Interpolation: EnumKeyInterpolationMode
	LeftTangent: number
	RightTangent: number
	Time: number
	Value: number
end
declare extern type FloorWire extends GuiBase3d with
	CycleOffset: number
	read From: BasePart
	write From: BasePart?
	StudsBetweenTextures: number
	Texture: ContentId
	TextureSize: Vector2
	read To: BasePart
	write To: BasePart?
	Velocity: number
	WireRadius: number
end
declare extern type FluidForceSensor extends SensorBase with
	CenterOfPressure: Vector3
	function EvaluateAsync(self, linearVelocity: Vector3, angularVelocity: Vector3, cframe: CFrame): ...any
	Force: Vector3
	Torque: Vector3
end
declare extern type FlyweightService extends Instance with
end
declare extern type Folder extends Instance with
	IconTint: Color3
end
declare extern type Font with
	Bold: boolean
	Family: string
	Style: EnumFontStyle
	Weight: EnumFontWeight
end
declare extern type ForceField extends Instance with
	Visible: boolean
end
declare extern type FormFactorPart extends BasePart with
	FormFactor: EnumFormFactor -- deprecated
	formFactor: EnumFormFactor -- deprecated
end
declare extern type Frame extends GuiObject with
	Style: EnumFrameStyle
end
declare extern type FriendPages extends Pages with
end
declare extern type FriendService extends Instance with
end
declare extern type FriendsCallingInstance extends Instance with
end
declare extern type FriendsCallingParticipant extends Instance with
end
declare extern type FunctionalTest extends Instance with
	Description: string
	function Error(self, message: string?)
	function Failed(self, message: string?)
	function Pass(self, message: string?)
	function Passed(self, message: string?)
	function Warn(self, message: string?)
end
declare extern type GamePassService extends Instance with
	@deprecated function PlayerHasPass(self, player: Player, gamePassId: number): boolean
end
declare extern type GameSettings extends Instance with
	VideoCaptureEnabled: boolean -- deprecated, plugins only
end
declare extern type GamepadService extends Instance with
	function DisableGamepadCursor(self)
	function EnableGamepadCursor(self, guiObject: Instance?)
	GamepadCursorEnabled: boolean
end
declare extern type GeneratedFolder extends Folder with
	function SetPrimaryPart(self, part: BasePart)
end
declare extern type GenerationService extends Instance with
	function ConnectAsync(self, sessionId: string, sdp: string, type: string, relay: string): ...any
	function DisconnectAsync(self, sessionId: string): boolean
	function GenerateMeshAsync(self, inputs: { [any]: any }, player: Player, options: { [any]: any }, intermediateResultCallback: ((...any) -> ...any)?): ...any
	function GenerateModelAsync(self, inputs: { [any]: any }, schema: { [any]: any }, options: { [any]: any }?): ...any
	function GetVideoGenSessionAsync(self): ...any
	function GetVideoGenTriggersAsync(self, sessionId: string, lookbackSeconds: number): { [string]: any }
	function LoadGeneratedMeshAsync(self, generationId: string): MeshPart
	function SegmentMeshAsync(self, meshPart: MeshPart, schema: { [any]: any }, options: { [any]: any }?): ...any
	function StartVideoGenSessionAsync(self, sessionId: string, prompt: string, imageData: string, imageS3Reference: string, triggers: { [any]: any }): boolean
	function UpdateVideoGenSessionPromptAsync(self, sessionId: string, prompt: string, imageData: string, imageS3Reference: string, mode: string): boolean
	function UpdateVideoGenSessionTriggersAsync(self, sessionId: string, triggers: { [any]: any }): boolean
end
declare extern type GenericChallengeService extends Instance with
end
declare extern type GenericSettings extends ServiceProvider with
end
declare extern type Geometry extends Instance with
end
declare extern type GeometryService extends Instance with
	function CalculateConstraintsToPreserve(self, source: Instance, destination: { read Instance }, options: { read tolerance: number?, read weldConstraintPreserve: EnumWeldConstraintPreserve?, read [string]: any }?): { any }
	function CreateBasicMeshPart(self, shape: EnumBasicMeshPartShape, options: { [any]: any }?): MeshPart
	function FragmentAsync(self, part: BasePart, sites: { read any }, options: { [any]: any }?): { any }
	function GenerateFragmentSites(self, part: BasePart, options: { [any]: any }?): { any }
	function IntersectAsync(self, part: Instance, parts: { read Instance }, options: { [string]: any }?): { PartOperation }
	function SubtractAsync(self, part: Instance, parts: { read Instance }, options: { [string]: any }?): { PartOperation }
	function SweepPartAsync(self, part: BasePart, cframes: { read any }, options: { [any]: any }?): MeshPart
	function UnionAsync(self, part: Instance, parts: { read Instance }, options: { [string]: any }?): { PartOperation }
end
declare extern type GetTextBoundsParams extends Instance with
	Font: Font
	RichText: boolean
	Size: number
	Text: string
	Width: number
end
declare extern type GlobalDataStore extends Instance with
	function BatchGetAsync(self, keys: { read any }, options: { [any]: any }?): { [string]: any }
	function GetAsync(self, key: string, options: DataStoreGetOptions?): (any, DataStoreKeyInfo)
	function IncrementAsync(self, key: string, delta: number?, userIds: { read number }?, options: DataStoreIncrementOptions?): (number, DataStoreKeyInfo)
	@deprecated function OnUpdate(self, key: string, callback: (...any) -> ...any): RBXScriptConnection
	function RemoveAsync(self, key: string): (any, DataStoreKeyInfo)
	function SetAsync(self, key: string, value: any, userIds: { read number }?, options: DataStoreSetOptions?): string
	function UpdateAsync(self, key: string, transform: (value: any, keyInfo: DataStoreKeyInfo) -> ...any): (any, DataStoreKeyInfo)
end
declare extern type GlobalSettings extends GenericSettings with
	Diagnostics: DebugSettings
	Game: GameSettings
	function GetFFlag(self, name: string): boolean
	function GetFVariable(self, name: string): string
	Lua: LuaSettings
	Network: NetworkSettings
	Physics: PhysicsSettings
	Rendering: RenderSettings
	Studio: Studio
end
declare extern type Glue extends JointInstance with
	F0: Vector3
	F1: Vector3
	F2: Vector3
	F3: Vector3
end
declare extern type GongService extends Instance with
end
declare extern type GroundController extends ControllerBase with
	AccelerationLean: number
	AccelerationTime: number
	BalanceMaxTorque: number
	BalanceSpeed: number
	DecelerationTime: number
	Friction: number
	FrictionWeight: number
	GroundOffset: number
	StandForce: number
	StandSpeed: number
	TurnSpeedFactor: number
end
declare extern type GroupImportData extends BaseImportData with
	Anchored: boolean
	ImportAsModelAsset: boolean
	InsertInWorkspace: boolean
end
declare extern type GroupService extends Instance with
	function GetAlliesAsync(self, groupId: number): StandardPages
	function GetEnemiesAsync(self, groupId: number): StandardPages
	function GetGroupInfoAsync(self, groupId: number): GroupInfo
	function GetGroupsAsync(self, userId: User | number): { GetGroupsAsyncResult }
	function GetRolesInGroupAsync(self, userId: User | number, groupId: number): ...any
	function PromptJoinAsync(self, groupId: number): EnumGroupMembershipStatus
end
declare extern type GuiBase extends Instance with
end
declare extern type GuiBase2d extends GuiBase with
	AbsolutePosition: Vector2
	AbsoluteRotation: number
	AbsoluteSize: Vector2
	AutoLocalize: boolean
	Localize: boolean -- deprecated
	read RootLocalizationTable: LocalizationTable
	write RootLocalizationTable: LocalizationTable?
	SelectionBehaviorDown: EnumSelectionBehavior
	SelectionBehaviorLeft: EnumSelectionBehavior
	SelectionBehaviorRight: EnumSelectionBehavior
	SelectionBehaviorUp: EnumSelectionBehavior
	SelectionChanged: RBXScriptSignal<(boolean, GuiObject, GuiObject)>
	SelectionGroup: boolean
end
declare extern type GuiBase3d extends GuiBase with
	Color: BrickColor -- deprecated
	Color3: Color3
	Transparency: number
	Visible: boolean
end
declare extern type GuiButton extends GuiObject with
	Activated: RBXScriptSignal<(InputObject, number)>
	AutoButtonColor: boolean
	read HoverHapticEffect: HapticEffect
	write HoverHapticEffect: HapticEffect?
	Modal: boolean
	MouseButton1Click: RBXScriptSignal<()>
	MouseButton1Down: RBXScriptSignal<(number, number)>
	MouseButton1Up: RBXScriptSignal<(number, number)>
	MouseButton2Click: RBXScriptSignal<()>
	MouseButton2Down: RBXScriptSignal<(number, number)>
	MouseButton2Up: RBXScriptSignal<(number, number)>
	read PressHapticEffect: HapticEffect
	write PressHapticEffect: HapticEffect?
	SecondaryActivated: RBXScriptSignal<(InputObject)>
	Selected: boolean
	Style: EnumButtonStyle
end
declare extern type GuiLabel extends GuiObject with
end
declare extern type GuiMain extends ScreenGui with
end
declare extern type GuiObject extends GuiBase2d with
	Active: boolean
	AnchorPoint: Vector2
	AutomaticSize: EnumAutomaticSize
	BackgroundColor: BrickColor -- deprecated
	BackgroundColor3: Color3
	BackgroundTransparency: number
	BorderColor: BrickColor -- deprecated
	BorderColor3: Color3
	BorderMode: EnumBorderMode
	BorderSizePixel: number
	ClipsDescendants: boolean
	DragBegin: RBXScriptSignal<(UDim2)> -- deprecated
	DragStopped: RBXScriptSignal<(number, number)> -- deprecated
	Draggable: boolean -- deprecated
	GuiState: EnumGuiState
	InputBegan: RBXScriptSignal<(InputObject)>
	InputChanged: RBXScriptSignal<(InputObject)>
	InputEnded: RBXScriptSignal<(InputObject)>
	InputSink: EnumInputSink
	Interactable: boolean
	LayoutOrder: number
	MouseEnter: RBXScriptSignal<(number, number)>
	MouseLeave: RBXScriptSignal<(number, number)>
	MouseMoved: RBXScriptSignal<(number, number)>
	MouseWheelBackward: RBXScriptSignal<(number, number)>
	MouseWheelForward: RBXScriptSignal<(number, number)>
	read NextSelectionDown: GuiObject
	write NextSelectionDown: GuiObject?
	read NextSelectionLeft: GuiObject
	write NextSelectionLeft: GuiObject?
	read NextSelectionRight: GuiObject
	write NextSelectionRight: GuiObject?
	read NextSelectionUp: GuiObject
	write NextSelectionUp: GuiObject?
	Position: UDim2
	Rotation: number
	Selectable: boolean
	SelectionGained: RBXScriptSignal<()>
	read SelectionImageObject: GuiObject
	write SelectionImageObject: GuiObject?
	SelectionLost: RBXScriptSignal<()>
	SelectionOrder: number
	Size: UDim2
	SizeConstraint: EnumSizeConstraint
	TouchLongPress: RBXScriptSignal<({ Vector2 }, EnumUserInputState)>
	TouchPan: RBXScriptSignal<({ Vector2 }, Vector2, Vector2, EnumUserInputState)>
	TouchPinch: RBXScriptSignal<({ Vector2 }, number, number, EnumUserInputState)>
	TouchRotate: RBXScriptSignal<({ Vector2 }, number, number, EnumUserInputState)>
	TouchSwipe: RBXScriptSignal<(EnumSwipeDirection, number)>
	TouchTap: RBXScriptSignal<({ Vector2 })>
	Transparency: number -- deprecated
	@deprecated function TweenPosition(self, endPosition: UDim2, easingDirection: EnumEasingDirection?, easingStyle: EnumEasingStyle?, time: number?, override: boolean?, callback: ((finishedTween: EnumTweenStatus) -> ...any)?): boolean
	@deprecated function TweenSize(self, endSize: UDim2, easingDirection: EnumEasingDirection?, easingStyle: EnumEasingStyle?, time: number?, override: boolean?, callback: ((finishedTween: EnumTweenStatus) -> ...any)?): boolean
	@deprecated function TweenSizeAndPosition(self, endSize: UDim2, endPosition: UDim2, easingDirection: EnumEasingDirection?, easingStyle: EnumEasingStyle?, time: number?, override: boolean?, callback: ((finishedTween: EnumTweenStatus) -> ...any)?): boolean
	Visible: boolean
	ZIndex: number
end
declare extern type GuiService extends Instance with
	@[deprecated { use = "SelectionGroup" }] function AddSelectionParent(self, selectionName: string, selectionParent: Instance)
	@[deprecated { use = "SelectionGroup" }] function AddSelectionTuple(self, selectionName: string, selections: { read GuiObject })
	AutoSelectGuiEnabled: boolean
	function CloseInspectMenu(self)
	CoreGuiNavigationEnabled: boolean
	function DismissNotification(self, notificationId: string): boolean
	function GetEmotesMenuOpen(self): boolean
	function GetGameplayPausedNotificationEnabled(self): boolean
	function GetGuiInset(self): (Vector2, Vector2)
	function GetInsetArea(self, screenInsets: EnumScreenInsets): Rect
	function GetInspectMenuEnabled(self): boolean
	GuiNavigationEnabled: boolean
	function InspectPlayerFromHumanoidDescription(self, humanoidDescription: HumanoidDescription, name: string)
	function InspectPlayerFromUserId(self, userId: User | number)
	IsModalDialog: boolean -- deprecated
	function IsTenFootInterface(self): boolean
	IsWindows: boolean -- deprecated
	MenuClosed: RBXScriptSignal<()>
	MenuIsOpen: boolean
	MenuOpened: RBXScriptSignal<()>
	PreferredTextSize: EnumPreferredTextSize
	PreferredTransparency: number
	ReducedMotionEnabled: boolean
	@[deprecated { use = "SelectionGroup" }] function RemoveSelectionGroup(self, selectionName: string)
	function Select(self, selectionParent: Instance)
	SelectedObject: GuiObject?
	function SendNotification(self, notificationInfo: { [any]: any }): string
	function SetEmotesMenuOpen(self, isOpen: boolean)
	function SetGameplayPausedNotificationEnabled(self, enabled: boolean)
	function SetInspectMenuEnabled(self, enabled: boolean)
	TopbarInset: Rect
	TouchControlsEnabled: boolean
	ViewportDisplaySize: EnumDisplaySize
end
declare extern type GuidRegistryService extends Instance with
end
declare extern type HSRDataContentProvider extends CacheableContentProvider with
end
declare extern type HandleAdornment extends PVAdornment with
	AdornCullingMode: EnumAdornCullingMode
	AlwaysOnTop: boolean
	CFrame: CFrame
	MouseButton1Down: RBXScriptSignal<()>
	MouseButton1Up: RBXScriptSignal<()>
	MouseEnter: RBXScriptSignal<()>
	MouseLeave: RBXScriptSignal<()>
	SizeRelativeOffset: Vector3
	ZIndex: number
end
declare extern type Handles extends HandlesBase with
	Faces: Faces
	MouseButton1Down: RBXScriptSignal<(EnumNormalId)>
	MouseButton1Up: RBXScriptSignal<(EnumNormalId)>
	MouseDrag: RBXScriptSignal<(EnumNormalId, number)>
	MouseEnter: RBXScriptSignal<(EnumNormalId)>
	MouseLeave: RBXScriptSignal<(EnumNormalId)>
	Style: EnumHandlesStyle
end
declare extern type HandlesBase extends PartAdornment with
end
declare extern type HapticEffect extends Instance with
	Ended: RBXScriptSignal<()>
	Looped: boolean
	function Play(self)
	Position: Vector3
	Radius: number
	function SetWaveformKeys(self, keys: { read any })
	function Stop(self)
	Type: EnumHapticEffectType
end
declare extern type HapticService extends Instance with
	function GetMotor(self, inputType: EnumUserInputType, vibrationMotor: EnumVibrationMotor): ...any
	function IsMotorSupported(self, inputType: EnumUserInputType, vibrationMotor: EnumVibrationMotor): boolean
	function IsVibrationSupported(self, inputType: EnumUserInputType): boolean
	function SetMotor(self, inputType: EnumUserInputType, motor: EnumVibrationMotor, vibration: number)
end
declare extern type HarmonyService extends Instance with
end
declare extern type Hat extends Accoutrement with
end
declare extern type HeapProfilerService extends Instance with
	function ClientRequestDataAsync(self, player: Player): string -- plugins only
	OnNewData: RBXScriptSignal<(Player, buffer, number, number, number)> -- plugins only
	function ServerRequestDataAsync(self): string -- plugins only
end
declare extern type HeatmapQueryService extends Instance with
end
declare extern type HeatmapService extends Instance with
end
declare extern type HeightmapImporterService extends Instance with
end
declare extern type HiddenSurfaceRemovalAsset extends Instance with
end
declare extern type Highlight extends Instance with
	Adornee: Instance?
	DepthMode: EnumHighlightDepthMode
	Enabled: boolean
	FillColor: Color3
	FillTransparency: number
	OutlineColor: Color3
	OutlineTransparency: number
end
declare extern type HingeConstraint extends Constraint with
	ActuatorType: EnumActuatorType
	AngularResponsiveness: number
	AngularSpeed: number
	AngularVelocity: number
	CurrentAngle: number
	LimitsEnabled: boolean
	LowerAngle: number
	MotorMaxAcceleration: number
	MotorMaxTorque: number
	Radius: number
	Restitution: number
	ServoMaxTorque: number
	SoftlockServoUponReachingTarget: boolean -- deprecated
	TargetAngle: number
	UpperAngle: number
end
declare extern type Hint extends Message with
end
declare extern type Hole extends Feature with
end
declare extern type Hopper extends Instance with
end
declare extern type HopperBin extends BackpackItem with
	Active: boolean
	BinType: EnumBinType
	Deselected: RBXScriptSignal<()>
	ReplicatedSelected: RBXScriptSignal<()>
	Selected: RBXScriptSignal<Instance>
end
declare extern type HttpRbxApiService extends Instance with
end
declare extern type HttpRequest extends Instance with
end
declare extern type HttpService extends Instance with
	function CreateWebStreamClient(self, streamClientType: EnumWebStreamClientType, requestOptions: { [any]: any }): WebStreamClient
	function GenerateGUID(self, wrapInCurlyBraces: boolean?): string
	function GetAsync(self, url: string, nocache: boolean?, headers: { read [string]: string | Secret }?): string
	function GetSecret(self, key: string): Secret
	HttpEnabled: boolean
	function JSONDecode(self, input: string): any
	function JSONEncode(self, input: any): string
	function PostAsync(self, url: string, data: string, content_type: EnumHttpContentType?, compress: boolean?, headers: { read [string]: string | Secret }?): string
	function RequestAsync(self, options: HttpRequestOptions): RequestAsyncResponse
	function UrlEncode(self, input: string): string
end
declare extern type Humanoid extends Instance with
	function AddAccessory(self, accessory: Instance)
	@deprecated function AddCustomStatus(self, status: string): boolean
	@deprecated function AddStatus(self, status: EnumStatus?): boolean
	AnimationPlayed: RBXScriptSignal<(AnimationTrack)> -- deprecated
	@[deprecated { use = "ApplyDescriptionAsync" }] function ApplyDescription(self, humanoidDescription: HumanoidDescription, assetTypeVerification: EnumAssetTypeVerification?)
	function ApplyDescriptionAsync(self, humanoidDescription: HumanoidDescription, assetTypeVerification: EnumAssetTypeVerification?)
	ApplyDescriptionFinished: RBXScriptSignal<(HumanoidDescription)>
	@[deprecated { use = "ApplyDescriptionResetAsync" }] function ApplyDescriptionReset(self, humanoidDescription: HumanoidDescription, assetTypeVerification: EnumAssetTypeVerification?)
	function ApplyDescriptionResetAsync(self, humanoidDescription: HumanoidDescription, assetTypeVerification: EnumAssetTypeVerification?)
	AutoJumpEnabled: boolean
	AutoRotate: boolean
	AutomaticScalingEnabled: boolean
	BreakJointsOnDeath: boolean
	function BuildRigFromAttachments(self)
	CameraOffset: Vector3
	function ChangeState(self, state: EnumHumanoidStateType?)
	Climbing: RBXScriptSignal<(number)>
	CollisionType: EnumHumanoidCollisionType -- deprecated
	CustomStatusAdded: RBXScriptSignal<(string)> -- deprecated
	CustomStatusRemoved: RBXScriptSignal<(string)> -- deprecated
	Died: RBXScriptSignal<()>
	DisplayDistanceType: EnumHumanoidDisplayDistanceType
	DisplayName: string
	function EquipTool(self, tool: Instance)
	EvaluateStateMachine: boolean
	FallingDown: RBXScriptSignal<(boolean)>
	FloorMaterial: EnumMaterial
	FreeFalling: RBXScriptSignal<(boolean)>
	function GetAccessories(self): { Accessory }
	function GetAppliedDescription(self): HumanoidDescription
	function GetBodyPartR15(self, part: Instance): EnumBodyPartR15
	function GetLimb(self, part: Instance): EnumLimb
	function GetMoveVelocity(self): Vector3
	@deprecated function GetPlayingAnimationTracks(self): { AnimationTrack }
	function GetRelativeVelocityAtFloor(self): Vector3
	function GetState(self): EnumHumanoidStateType
	function GetStateEnabled(self, state: EnumHumanoidStateType): boolean
	@deprecated function GetStatuses(self): { any }
	GettingUp: RBXScriptSignal<(boolean)>
	@deprecated function HasCustomStatus(self, status: string): boolean
	@deprecated function HasStatus(self, status: EnumStatus?): boolean
	Health: number
	HealthChanged: RBXScriptSignal<(number)>
	HealthDisplayDistance: number
	HealthDisplayType: EnumHumanoidHealthDisplayType
	HipHeight: number
	Jump: boolean
	JumpHeight: number
	JumpPower: number
	Jumping: RBXScriptSignal<(boolean)>
	read LeftLeg: BasePart -- deprecated
	write LeftLeg: BasePart?
	@deprecated function LoadAnimation(self, animation: Animation): AnimationTrack
	MaxHealth: number
	MaxSlopeAngle: number
	function Move(self, moveDirection: Vector3, relativeToCamera: boolean?)
	MoveDirection: Vector3
	function MoveTo(self, location: Vector3, part: Instance?)
	MoveToFinished: RBXScriptSignal<(boolean)>
	NameDisplayDistance: number
	NameOcclusion: EnumNameOcclusion
	PlatformStand: boolean
	PlatformStanding: RBXScriptSignal<(boolean)>
	@[deprecated { use = "PlayEmoteAsync" }] function PlayEmote(self, emoteName: string): boolean
	function PlayEmoteAsync(self, emoteName: string): boolean
	Ragdoll: RBXScriptSignal<(boolean)>
	function RemoveAccessories(self)
	@deprecated function RemoveCustomStatus(self, status: string): boolean
	@deprecated function RemoveStatus(self, status: EnumStatus?): boolean
	function ReplaceBodyPartR15(self, bodyPart: EnumBodyPartR15, part: BasePart): boolean
	RequiresNeck: boolean
	RigType: EnumHumanoidRigType
	read RightLeg: BasePart -- deprecated
	write RightLeg: BasePart?
	RootPart: BasePart?
	Running: RBXScriptSignal<(number)>
	SeatPart: (Seat | VehicleSeat)?
	Seated: RBXScriptSignal<(boolean, (Seat | VehicleSeat)?)>
	function SetStateEnabled(self, state: EnumHumanoidStateType, enabled: boolean)
	Sit: boolean
	StateChanged: RBXScriptSignal<(EnumHumanoidStateType, EnumHumanoidStateType)>
	StateEnabledChanged: RBXScriptSignal<(EnumHumanoidStateType, boolean)>
	StatusAdded: RBXScriptSignal<(EnumStatus)> -- deprecated
	StatusRemoved: RBXScriptSignal<(EnumStatus)> -- deprecated
	Strafing: RBXScriptSignal<(boolean)>
	Swimming: RBXScriptSignal<(number)>
	function TakeDamage(self, amount: number)
	TargetPoint: Vector3
	read Torso: BasePart -- deprecated
	write Torso: BasePart?
	Touched: RBXScriptSignal<(BasePart, BasePart)>
	function UnequipTools(self)
	UseJumpPower: boolean
	WalkSpeed: number
	WalkToPart: BasePart?
	WalkToPoint: Vector3
	@[deprecated { use = "LoadAnimation" }] function loadAnimation(self, animation: Animation): AnimationTrack
	maxHealth: number -- deprecated
	@[deprecated { use = "TakeDamage" }] function takeDamage(self, amount: number)
end
declare extern type HumanoidController extends Controller with
end
declare extern type HumanoidDescription extends Instance with
	function AddEmote(self, name: string, assetId: number)
	BackAccessory: string
	BodyTypeScale: number
	ClimbAnimation: number
	DepthScale: number
	EmotesChanged: RBXScriptSignal<(EmoteDictionary)>
	EquippedEmotesChanged: RBXScriptSignal<({ { Name: string, Slot: number, [string]: any } })>
	Face: number
	FaceAccessory: string
	FallAnimation: number
	FrontAccessory: string
	function GetAccessories(self, includeRigidAccessories: boolean): { LayeredAccessoryInfo }
	function GetAccessories(self, includeRigidAccessories: boolean): { { [any]: any } }
	function GetEmotes(self): EmoteDictionary
	function GetEquippedEmotes(self): { { Name: string, Slot: number, [string]: any } }
	GraphicTShirt: number
	HairAccessory: string
	HatAccessory: string
	Head: number
	HeadColor: Color3
	HeadScale: number
	HeightScale: number
	IdleAnimation: number
	JumpAnimation: number
	LeftArm: number
	LeftArmColor: Color3
	LeftLeg: number
	LeftLegColor: Color3
	MoodAnimation: number
	NeckAccessory: string
	Pants: number
	ProportionScale: number
	function RemoveEmote(self, name: string)
	RightArm: number
	RightArmColor: Color3
	RightLeg: number
	RightLegColor: Color3
	RunAnimation: number
	function SetAccessories(self, accessories: { read any }, includeRigidAccessories: boolean)
	function SetEmotes(self, emotes: { read [string]: { read number } })
	function SetEquippedEmotes(self, emotes: { [any]: any })
	Shirt: number
	ShouldersAccessory: string
	StaticFacialAnimation: boolean
	SwimAnimation: number
	Torso: number
	TorsoColor: Color3
	UseAvatarSettings: boolean
	WaistAccessory: string
	WalkAnimation: number
	WidthScale: number
end
declare extern type HumanoidRigDescription extends Instance with
	read Chest: Instance
	write Chest: Instance?
	ChestRangeMax: Vector3
	ChestRangeMin: Vector3
	ChestSize: number
	ChestTposeAdjustment: CFrame
	function GetJointFromName(self, name: string): Instance?
	function GetJointNames(self): { any }
	function GetR15JointNames(self): { any }
	function GetR6JointNames(self): { any }
	read HeadBase: Instance
	write HeadBase: Instance?
	HeadBaseRangeMax: Vector3
	HeadBaseRangeMin: Vector3
	HeadBaseSize: number
	HeadBaseTposeAdjustment: CFrame
	read LeftAnkle: Instance
	write LeftAnkle: Instance?
	LeftAnkleRangeMax: Vector3
	LeftAnkleRangeMin: Vector3
	LeftAnkleSize: number
	LeftAnkleTposeAdjustment: CFrame
	read LeftClavicle: Instance
	write LeftClavicle: Instance?
	LeftClavicleRangeMax: Vector3
	LeftClavicleRangeMin: Vector3
	LeftClavicleSize: number
	LeftClavicleTposeAdjustment: CFrame
	read LeftElbow: Instance
	write LeftElbow: Instance?
	LeftElbowRangeMax: Vector3
	LeftElbowRangeMin: Vector3
	LeftElbowSize: number
	LeftElbowTposeAdjustment: CFrame
	read LeftHip: Instance
	write LeftHip: Instance?
	LeftHipRangeMax: Vector3
	LeftHipRangeMin: Vector3
	LeftHipSize: number
	LeftHipTposeAdjustment: CFrame
	read LeftKnee: Instance
	write LeftKnee: Instance?
	LeftKneeRangeMax: Vector3
	LeftKneeRangeMin: Vector3
	LeftKneeSize: number
	LeftKneeTposeAdjustment: CFrame
	read LeftShoulder: Instance
	write LeftShoulder: Instance?
	LeftShoulderRangeMax: Vector3
	LeftShoulderRangeMin: Vector3
	LeftShoulderSize: number
	LeftShoulderTposeAdjustment: CFrame
	read LeftToeBase: Instance
	write LeftToeBase: Instance?
	LeftToeBaseRangeMax: Vector3
	LeftToeBaseRangeMin: Vector3
	LeftToeBaseSize: number
	LeftToeBaseTposeAdjustment: CFrame
	read LeftWrist: Instance
	write LeftWrist: Instance?
	LeftWristRangeMax: Vector3
	LeftWristRangeMin: Vector3
	LeftWristSize: number
	LeftWristTposeAdjustment: CFrame
	read Neck: Instance
	write Neck: Instance?
	NeckRangeMax: Vector3
	NeckRangeMin: Vector3
	NeckSize: number
	NeckTposeAdjustment: CFrame
	read RightAnkle: Instance
	write RightAnkle: Instance?
	RightAnkleRangeMax: Vector3
	RightAnkleRangeMin: Vector3
	RightAnkleSize: number
	RightAnkleTposeAdjustment: CFrame
	read RightClavicle: Instance
	write RightClavicle: Instance?
	RightClavicleRangeMax: Vector3
	RightClavicleRangeMin: Vector3
	RightClavicleSize: number
	RightClavicleTposeAdjustment: CFrame
	read RightElbow: Instance
	write RightElbow: Instance?
	RightElbowRangeMax: Vector3
	RightElbowRangeMin: Vector3
	RightElbowSize: number
	RightElbowTposeAdjustment: CFrame
	read RightHip: Instance
	write RightHip: Instance?
	RightHipRangeMax: Vector3
	RightHipRangeMin: Vector3
	RightHipSize: number
	RightHipTposeAdjustment: CFrame
	read RightKnee: Instance
	write RightKnee: Instance?
	RightKneeRangeMax: Vector3
	RightKneeRangeMin: Vector3
	RightKneeSize: number
	RightKneeTposeAdjustment: CFrame
	read RightShoulder: Instance
	write RightShoulder: Instance?
	RightShoulderRangeMax: Vector3
	RightShoulderRangeMin: Vector3
	RightShoulderSize: number
	RightShoulderTposeAdjustment: CFrame
	read RightToeBase: Instance
	write RightToeBase: Instance?
	RightToeBaseRangeMax: Vector3
	RightToeBaseRangeMin: Vector3
	RightToeBaseSize: number
	RightToeBaseTposeAdjustment: CFrame
	read RightWrist: Instance
	write RightWrist: Instance?
	RightWristRangeMax: Vector3
	RightWristRangeMin: Vector3
	RightWristSize: number
	RightWristTposeAdjustment: CFrame
	read Root: Instance
	write Root: Instance?
	RootRangeMax: Vector3
	RootRangeMin: Vector3
	RootSize: number
	RootTposeAdjustment: CFrame
	read Spine: Instance
	write Spine: Instance?
	SpineRangeMax: Vector3
	SpineRangeMin: Vector3
	SpineSize: number
	SpineTposeAdjustment: CFrame
	read Waist: Instance
	write Waist: Instance?
	WaistRangeMax: Vector3
	WaistRangeMin: Vector3
	WaistSize: number
	WaistTposeAdjustment: CFrame
end
declare extern type IKControl extends Instance with
	read ChainRoot: Instance
	write ChainRoot: Instance?
	Enabled: boolean
	read EndEffector: Instance
	write EndEffector: Instance?
	EndEffectorOffset: CFrame
	function GetChainCount(self): number
	function GetChainLength(self): number
	function GetNodeLocalCFrame(self, index: number): CFrame
	function GetNodeWorldCFrame(self, index: number): CFrame
	function GetRawFinalTarget(self): CFrame
	function GetSmoothedFinalTarget(self): CFrame
	Offset: CFrame
	read Pole: Instance
	write Pole: Instance?
	Priority: number
	SmoothTime: number
	read Target: Instance
	write Target: Instance?
	Type: EnumIKControlType
	Weight: number
end
declare extern type ILegacyStudioBridge extends Instance with
end
declare extern type IXPService extends Instance with
end
declare extern type ImageButton extends GuiButton with
	HoverImage: ContentId
	HoverImageContent: Content
	Image: ContentId
	ImageColor3: Color3
	ImageContent: Content
	ImageRectOffset: Vector2
	ImageRectSize: Vector2
	ImageTransparency: number
	IsLoaded: boolean
	PressedImage: ContentId
	PressedImageContent: Content
	ResampleMode: EnumResamplerMode
	ScaleType: EnumScaleType
	SliceCenter: Rect
	SliceScale: number
	TileSize: UDim2
end
declare extern type ImageHandleAdornment extends HandleAdornment with
	Image: ContentId
	ImageContent: Content
	Size: Vector2
end
declare extern type ImageLabel extends GuiLabel with
	Image: ContentId
	ImageColor3: Color3
	ImageContent: Content
	ImageRectOffset: Vector2
	ImageRectSize: Vector2
	ImageTransparency: number
	IsLoaded: boolean
	ResampleMode: EnumResamplerMode
	ScaleType: EnumScaleType
	SliceCenter: Rect
	SliceScale: number
	TileSize: UDim2
end
declare extern type ImageScreenCaptureService extends Instance with
end
declare extern type ImportSession extends Instance with
	UploadComplete: RBXScriptSignal<({ [string]: any })>
	UploadProgress: RBXScriptSignal<(number)>
end
declare extern type IncrementalPatchBuilder extends Instance with
	AddPathsToBundle: boolean
	BuildDebouncePeriod: number
	HighCompression: boolean
	SerializePatch: boolean
	UseFileLevelCompressionInsteadOfChunk: boolean
	ZstdCompression: boolean
end
declare extern type InputAction extends Instance with
	DisplayName: string
	Enabled: boolean
	@deprecated function Fire(self, state: any)
	function GetState(self): ...any
	read PreferredBinding: InputBinding
	write PreferredBinding: InputBinding?
	Pressed: RBXScriptSignal<()>
	Released: RBXScriptSignal<()>
	StateChanged: RBXScriptSignal<(any)>
	Type: EnumInputActionType
end
declare extern type InputActionLabel extends GuiObject with
	FontFace: Font
	ImageColor3: Color3
	ImageTransparency: number
	read InputAction: InputAction
	write InputAction: InputAction?
	ResolvedImageContent: Content
	ResolvedText: string
	TextColor3: Color3
	TextSize: number
	TextTransparency: number
	TextWrapped: boolean
	TextXAlignment: EnumTextXAlignment
	TextYAlignment: EnumTextYAlignment
end
declare extern type InputBinding extends Instance with
	Backward: EnumKeyCode
	ClampMagnitudeToOne: boolean
	DisplayImage: Content
	DisplayName: string
	Down: EnumKeyCode
	function Fire(self, state: any)
	Forward: EnumKeyCode
	KeyCode: EnumKeyCode
	Left: EnumKeyCode
	PointerIndex: number
	PressedThreshold: number
	PrimaryModifier: EnumKeyCode
	ReleasedThreshold: number
	ResponseCurve: number
	Right: EnumKeyCode
	Scale: number
	SecondaryModifier: EnumKeyCode
	Type: EnumInputBindingType
	read UIButton: GuiButton
	write UIButton: GuiButton?
	read UIModifier: GuiButton
	write UIModifier: GuiButton?
	Up: EnumKeyCode
	Vector2Scale: Vector2
	Vector3Scale: Vector3
end
declare extern type InputContext extends Instance with
	Enabled: boolean
	Priority: number
	Sink: boolean
end
declare extern type InputObject extends Instance with
	Delta: Vector3
	function IsModifierKeyDown(self, modifierKey: EnumModifierKey): boolean
	KeyCode: EnumKeyCode
	Position: Vector3
	UserInputState: EnumUserInputState
	UserInputType: EnumUserInputType
end
declare extern type InsertService extends Instance with
	AllowInsertFreeModels: boolean -- deprecated
	@deprecated function ApproveAssetId(self, assetId: number)
	@deprecated function ApproveAssetVersionId(self, assetVersionId: number)
	function CreateMeshPartAsync(self, meshId: ContentId, collisionFidelity: EnumCollisionFidelity, renderFidelity: EnumRenderFidelity): MeshPart
	@[deprecated { use = "GetBaseSets" }] function GetBaseCategories(self): { any }
	@deprecated function GetBaseSets(self): { SetInfo }
	@deprecated function GetCollection(self, categoryId: number): { CollectionInfo }
	@[deprecated { use = "GetFreeDecalsAsync" }] function GetFreeDecals(self, searchText: string, pageNum: number): { any }
	function GetFreeDecalsAsync(self, searchText: string, pageNum: number): { any }
	@[deprecated { use = "GetFreeModelsAsync" }] function GetFreeModels(self, searchText: string, pageNum: number): { any }
	function GetFreeModelsAsync(self, searchText: string, pageNum: number): { any }
	function GetLatestAssetVersionAsync(self, assetId: number): number
	@[deprecated { use = "GetUserSets" }] function GetUserCategories(self, userId: User | number): { any }
	@deprecated function GetUserSets(self, userId: User | number): { SetInfo }
	@deprecated function Insert(self, instance: Instance)
	InternalDelete: RBXScriptSignal<(Instance)>
	function LoadAsset(self, assetId: number): Model
	function LoadAssetVersion(self, assetVersionId: number): Model
	@[deprecated { use = "LoadAsset" }] function loadAsset(self, assetId: number): Model
end
declare extern type Instance extends Object with
	function AddTag(self, tag: string)
	AncestryChanged: RBXScriptSignal<(Instance, Instance?)>
	Archivable: boolean
	AttributeChanged: RBXScriptSignal<(string)>
	Capabilities: SecurityCapabilities
	ChildAdded: RBXScriptSignal<(Instance)>
	ChildRemoved: RBXScriptSignal<(Instance)>
	function ClearAllChildren(self)
	function Clone(self): Instance
	DescendantAdded: RBXScriptSignal<(Instance)>
	DescendantRemoving: RBXScriptSignal<(Instance)>
	function Destroy(self)
	Destroying: RBXScriptSignal<()>
	function FindFirstAncestor(self, name: string): Instance?
	function FindFirstAncestorOfClass(self, className: string): Instance?
	function FindFirstAncestorWhichIsA(self, className: string): Instance?
	function FindFirstChild(self, childName: string | number, recursive: boolean?): Instance?
	function FindFirstChildOfClass(self, className: string): Instance?
	function FindFirstChildWhichIsA(self, className: string, recursive: boolean?): Instance?
	function FindFirstDescendant(self, name: string): Instance?
	function GetActor(self): Actor?
	function GetAttribute(self, attribute: string): any
	function GetAttributeChangedSignal(self, attribute: string): RBXScriptSignal
	function GetAttributes(self): { [string]: any }
	function GetChildren(self): { Instance }
	function GetDebugId(self, scopeLength: number?): string -- plugins only
	function GetDescendants(self): { Instance }
	function GetFullName(self): string
	function GetStyled(self, name: string, selector: string?): any
	function GetStyledPropertyChangedSignal(self, property: string): RBXScriptSignal
	function GetTags(self): { string }
	function HasTag(self, tag: string): boolean
	function IsAncestorOf(self, descendant: Instance): boolean
	function IsDescendantOf(self, ancestor: Instance): boolean
	function IsPropertyModified(self, property: string): boolean
	Name: string
	Parent: Instance?
	function QueryDescendants(self, selector: string): { Instance }
	@deprecated function Remove(self)
	function RemoveTag(self, tag: string)
	function ResetPropertyToDefault(self, property: string)
	RobloxLocked: boolean -- plugins only
	Sandboxed: boolean
	function SetAttribute(self, attribute: string, value: any)
	StyledPropertiesChanged: RBXScriptSignal<()>
	function WaitForChild(self, childName: string | number): Instance
	function WaitForChild(self, childName: string | number, timeOut: number): Instance?
	archivable: boolean -- deprecated
	@[deprecated { use = "GetChildren" }] function children(self): { Instance }
	@[deprecated { use = "Clone" }] function clone(self): Instance
	@[deprecated { use = "Destroy" }] function destroy(self)
	@[deprecated { use = "FindFirstChild" }] function findFirstChild(self, childName: string | number, recursive: boolean?): Instance?
	@[deprecated { use = "GetChildren" }] function getChildren(self): { Instance }
	@[deprecated { use = "IsDescendantOf" }] function isDescendantOf(self, ancestor: Instance): boolean
	@[deprecated { use = "Destroy" }] function remove(self)
end
declare extern type InstanceAdornment extends GuiBase3d with
	Adornee: Instance?
end
declare extern type InstanceExtensionsService extends Instance with
end
declare extern type InstanceFileSyncService extends Instance with
	function GetAllInstances(self): { Instance } -- plugins only
	function GetStatus(self, instance: Instance): EnumInstanceFileSyncStatus -- plugins only
	function GetSyncedInstance(self, filePath: string): Instance? -- plugins only
	StatusChanged: RBXScriptSignal<(Instance, EnumInstanceFileSyncStatus)> -- plugins only
end
declare extern type InstanceHandle with
	function Get(self): Instance?
	function Wait(self): Instance
	function Wait(self, timeout: number): Instance?
end
declare extern type IntConstrainedValue extends ValueBase with
	Changed: RBXScriptSignal<(number)>
	ConstrainedValue: number
	MaxValue: number
	MinValue: number
	Value: number
end
declare extern type IntValue extends ValueBase with
	Changed: RBXScriptSignal<(number)>
	Value: number
end
declare extern type IntentService extends Instance with
end
declare extern type InternalMessagingService extends Instance with
end
declare extern type InternalMessagingServiceVerifier extends Instance with
end
declare extern type InternalSyncItem extends Instance with
end
declare extern type InternalSyncService extends Instance with
end
declare extern type IntersectOperation extends PartOperation with
end
declare extern type InventoryPages extends Pages with
end
declare extern type JointImportData extends BaseImportData with
end
declare extern type JointInstance extends Instance with
	Active: boolean
	C0: CFrame
	C1: CFrame
	Enabled: boolean
	Part0: BasePart?
	Part1: BasePart?
	read part1: Instance -- deprecated
	write part1: Instance?
end
declare extern type JointsService extends Instance with
	function ClearJoinAfterMoveJoints(self)
	function CreateJoinAfterMoveJoints(self)
	function SetJoinAfterMoveInstance(self, joinInstance: Instance)
	function SetJoinAfterMoveTarget(self, joinTarget: Instance)
	function ShowPermissibleJoints(self)
end
declare extern type KeyboardService extends Instance with
end
declare extern type Keyframe extends Instance with
	function AddMarker(self, marker: KeyframeMarker)
	function AddPose(self, pose: Instance)
	function GetMarkers(self): { KeyframeMarker }
	function GetPoses(self): { Pose }
	function RemoveMarker(self, marker: Instance)
	function RemovePose(self, pose: Instance)
	Time: number
end
declare extern type KeyframeMarker extends Instance with
	Value: string
end
declare extern type KeyframeSequence extends AnimationClip with
	function AddKeyframe(self, keyframe: Instance)
	AuthoredHipHeight: number -- plugins only
	function GetKeyframes(self): { Keyframe }
	function RemoveKeyframe(self, keyframe: Instance)
end
declare extern type KeyframeSequenceProvider extends Instance with
	@[deprecated { use = "GetAnimationsAsync" }] function GetAnimations(self, userId: User | number): InventoryPages
	function GetAnimationsAsync(self, userId: User | number): InventoryPages
	@[deprecated { use = "GetKeyframeSequenceAsync" }] function GetKeyframeSequence(self, assetId: ContentId): Instance? -- plugins only
	function GetKeyframeSequenceAsync(self, assetId: string): KeyframeSequence
	@[deprecated { use = "GetKeyframeSequenceAsync" }] function GetKeyframeSequenceById(self, assetId: number, useCache: boolean): Instance? -- plugins only
	function RegisterActiveKeyframeSequence(self, keyframeSequence: Instance): ContentId
	function RegisterKeyframeSequence(self, keyframeSequence: Instance): ContentId
end
declare extern type LanguageService extends Instance with
	function GetCapabilitiesUsedInPackageAsync(self, instances: { read Instance }): { [string]: any }
end
declare extern type LayerCollector extends GuiBase2d with
	Enabled: boolean
	@deprecated function GetLayoutNodeTree(self): { [string]: any }
	ResetOnSpawn: boolean
	ZIndexBehavior: EnumZIndexBehavior
end
declare extern type LegacyStudioBridge extends ILegacyStudioBridge with
end
declare extern type Light extends Instance with
	Brightness: number
	Color: Color3
	Enabled: boolean
	Shadows: boolean
end
declare extern type Lighting extends Instance with
	Ambient: Color3
	Brightness: number
	ClockTime: number
	ColorShift_Bottom: Color3
	ColorShift_Top: Color3
	EnvironmentDiffuseScale: number
	EnvironmentSpecularScale: number
	ExposureCompensation: number
	FogColor: Color3
	FogEnd: number
	FogStart: number
	GeographicLatitude: number
	function GetMinutesAfterMidnight(self): number
	function GetMoonDirection(self): Vector3
	function GetMoonPhase(self): number
	function GetSunDirection(self): Vector3
	GlobalShadows: boolean
	LightingChanged: RBXScriptSignal<(boolean)>
	LightingStyle: EnumLightingStyle
	OutdoorAmbient: Color3
	Outlines: boolean -- deprecated
	PrioritizeLightingQuality: boolean
	function SetMinutesAfterMidnight(self, minutes: number)
	ShadowColor: Color3 -- deprecated
	ShadowSoftness: number
	TimeOfDay: string
	@[deprecated { use = "GetMinutesAfterMidnight" }] function getMinutesAfterMidnight(self): number
	@[deprecated { use = "SetMinutesAfterMidnight" }] function setMinutesAfterMidnight(self, minutes: number)
end
declare extern type LineForce extends Constraint with
	ApplyAtCenterOfMass: boolean
	InverseSquareLaw: boolean
	Magnitude: number
	MaxForce: number
	ReactionForceEnabled: boolean
end
declare extern type LineHandleAdornment extends HandleAdornment with
	Length: number
	Thickness: number
end
declare extern type LinearVelocity extends Constraint with
	ForceLimitMode: EnumForceLimitMode
	ForceLimitsEnabled: boolean
	LineDirection: Vector3
	LineVelocity: number
	MaxAxesForce: Vector3
	MaxForce: number
	MaxPlanarAxesForce: Vector2
	PlaneVelocity: Vector2
	PrimaryTangentAxis: Vector3
	ReactionForceEnabled: boolean
	RelativeTo: EnumActuatorRelativeTo
	SecondaryTangentAxis: Vector3
	VectorVelocity: Vector3
	VelocityConstraintMode: EnumVelocityConstraintMode
end
declare extern type LinkingService extends Instance with
end
declare extern type LiveScriptingService extends Instance with
end
declare extern type LiveSyncService extends Instance with
	function GetSyncState(self, instance: Instance): ...any
	HasSyncedInstances: boolean
	SyncStatusChanged: RBXScriptSignal<(Instance)>
end
declare extern type LocalDebuggerConnection extends DebuggerConnection with
end
declare extern type LocalScript extends Script with
end
declare extern type LocalStorageService extends Instance with
end
declare extern type LocalizationService extends Instance with
	function GetCorescriptLocalizations(self): { Instance }
	function GetCountryRegionForPlayerAsync(self, player: Player): string
	function GetTableEntries(self, instance: Instance?): { any }
	function GetTranslatorForLocaleAsync(self, locale: string): Translator
	@[deprecated { use = "GetTranslatorForPlayerAsync" }] function GetTranslatorForPlayer(self, player: Player): Translator
	function GetTranslatorForPlayerAsync(self, player: Player): Translator
	RobloxLocaleId: string
	SystemLocaleId: string
end
declare extern type LocalizationTable extends Instance with
	Contents: string
	DevelopmentLanguage: string -- deprecated
	@[deprecated { use = "GetEntries" }] function GetContents(self): string
	function GetEntries(self): { LocalizationEntry }
	@[deprecated { use = "GetTranslator" }] function GetString(self, targetLocaleId: string, key: string): string
	function GetTranslator(self, localeId: string): Translator
	function RemoveEntry(self, key: string, source: string, context: string)
	function RemoveEntryValue(self, key: string, source: string, context: string, localeId: string)
	@[deprecated { use = "RemoveEntry" }] function RemoveKey(self, key: string)
	function RemoveTargetLocale(self, localeId: string)
	read Root: Instance -- deprecated
	write Root: Instance?
	@[deprecated { use = "SetEntries" }] function SetContents(self, contents: string)
	function SetEntries(self, entries: { read { read Key: string?, read Source: string?, read Context: string?, read Example: string?, read Values: { read [string]: string }?, read [string]: any } })
	@[deprecated { use = "SetEntryValue" }] function SetEntry(self, key: string, targetLocaleId: string, text: string)
	function SetEntryContext(self, key: string, source: string, context: string, newContext: string)
	function SetEntryExample(self, key: string, source: string, context: string, example: string)
	function SetEntryKey(self, key: string, source: string, context: string, newKey: string)
	function SetEntrySource(self, key: string, source: string, context: string, newSource: string)
	function SetEntryValue(self, key: string, source: string, context: string, localeId: string, text: string)
	SourceLocaleId: string
end
declare extern type LodDataEntity extends Instance with
	EntityLodEnabled: boolean
end
declare extern type LodDataService extends Instance with
end
declare extern type LogReporterService extends Instance with
end
declare extern type LogService extends Instance with
	function ClearOutput(self)
	function Error(self, message: string, context: { [any]: any }?)
	function GetLogHistory(self): { LogInfo }
	function GetLogHistoryAsync(self, user: User | number): { any }
	function GetLogger(self, name: string): Logger
	function Info(self, message: string, context: { [any]: any }?)
	function Log(self, messageType: EnumMessageType, message: string, context: { [any]: any }?)
	MessageOut: RBXScriptSignal<(string, EnumMessageType, { [string]: any })>
	function Output(self, message: string, context: { [any]: any }?)
	function Warn(self, message: string, context: { [any]: any }?)
end
declare extern type Logger extends Object with
	function Error(self, message: string, context: { [any]: any }?)
	FullPath: string
	function GetLogger(self, name: string): Logger
	function Info(self, message: string, context: { [any]: any }?)
	function Log(self, messageType: EnumMessageType, message: string, context: { [any]: any }?)
	MessageOut: RBXScriptSignal<(string, EnumMessageType, { [string]: any })>
	Name: string
	function Output(self, message: string, context: { [any]: any }?)
	function Warn(self, message: string, context: { [any]: any }?)
end
declare extern type LoginService extends Instance with
end
declare extern type LuaSettings extends Instance with
end
declare extern type LuaSourceContainer extends Instance with
end
declare extern type LuaWebService extends Instance with
end
declare extern type LuauExpression extends Object with
end
declare extern type LuauExpressionService extends Instance with
end
declare extern type LuauScriptAnalyzerService extends Instance with
end
declare extern type MLModelDeliveryService extends Instance with
end
declare extern type MLService extends Instance with
	function CreateSessionAsync(self, assetId: string): MLSession
	function IsPostProcessReady(self): boolean
	function LoadPostProcessModelAsync(self, assetId: number)
	function SetPostProcessEnabled(self, enabled: boolean)
end
declare extern type MLSession extends Object with
	function ForwardAsync(self, data: { [any]: any }): { [string]: any }
end
declare extern type MakeupDescription extends Instance with
	AssetId: number
	function GetAppliedInstance(self): Instance?
	read Instance: Instance
	write Instance: Instance?
	MakeupType: EnumMakeupType
	Order: number
end
declare extern type ManualGlue extends ManualSurfaceJointInstance with
end
declare extern type ManualSurfaceJointInstance extends JointInstance with
end
declare extern type ManualWeld extends ManualSurfaceJointInstance with
end
declare extern type MarkerCurve extends Instance with
	function GetMarkerAtIndex(self, index: number): { [string]: any }
	function GetMarkers(self): { any }
	function InsertMarkerAtTime(self, time: number, marker: string): { any }
	Length: number
	function RemoveMarkerAtIndex(self, startingIndex: number, count: number?): number
end
declare extern type MarketplaceService extends Instance with
	function BindReceiptHandler(self, transactionType: EnumReceiptType, handler: (...any) -> ...any, filter: { read any }?): RBXScriptConnection
	function GetDeveloperProductsAsync(self): StandardPages
	@[deprecated { use = "GetProductInfoAsync" }] function GetProductInfo(self, id: number): AssetProductInfo
	@[deprecated { use = "GetProductInfoAsync" }] function GetProductInfo(self, id: number, infoType: EnumInfoType): AssetProductInfo
	@[deprecated { use = "GetProductInfoAsync" }] function GetProductInfo(self, id: number, infoType: EnumInfoType): BundleInfo
	@[deprecated { use = "GetProductInfoAsync" }] function GetProductInfo(self, id: number, infoType: EnumInfoType): GamePassProductInfo
	@[deprecated { use = "GetProductInfoAsync" }] function GetProductInfo(self, id: number, infoType: EnumInfoType): DeveloperProductInfo
	@[deprecated { use = "GetProductInfoAsync" }] function GetProductInfo(self, id: number, infoType: EnumInfoType): SubscriptionProductInfo
	@[deprecated { use = "GetProductInfoAsync" }] function GetProductInfo(self, id: number, infoType: EnumInfoType?): { [any]: any }
	function GetProductInfoAsync(self, assetId: number, infoType: EnumInfoType?): { [string]: any }
	function GetRobloxSubscriptionDetailsAsync(self, user: Player): { [string]: any }
	function GetSubscriptionProductInfoAsync(self, subscriptionId: string): SubscriptionInfo
	function GetUserSubscriptionDetailsAsync(self, user: Player, subscriptionId: string): UserSubscriptionDetails
	function GetUserSubscriptionPaymentHistoryAsync(self, user: Player, subscriptionId: string): { UserSubscriptionPaymentHistory }
	function GetUserSubscriptionStatusAsync(self, user: Player, subscriptionId: string): UserSubscriptionStatus
	function GetUsersPriceLevelsAsync(self, userIds: { read any }): { any }
	function OpenShop(self, player: Player)
	@[deprecated { use = "PlayerOwnsAssetAsync" }] function PlayerOwnsAsset(self, player: Player, assetId: number): boolean
	function PlayerOwnsAssetAsync(self, player: Instance, assetId: number): boolean
	@[deprecated { use = "PlayerOwnsBundleAsync" }] function PlayerOwnsBundle(self, player: Player, bundleId: number): boolean
	function PlayerOwnsBundleAsync(self, player: Player, bundleId: number): boolean
	read ProcessReceipt: ((receiptInfo: ReceiptInfo) -> EnumProductPurchaseDecision)
	write ProcessReceipt: ((receiptInfo: ReceiptInfo) -> EnumProductPurchaseDecision)?
	function PromptBulkPurchase(self, player: Player, lineItems: { read { read Id: string?, read Type: EnumMarketplaceProductType?, read [string]: any } }, options: { [any]: any })
	PromptBulkPurchaseFinished: RBXScriptSignal<(Player, EnumMarketplaceBulkPurchasePromptStatus, PromptBulkPurchaseFinishedResults)>
	function PromptBundlePurchase(self, player: Player, bundleId: number)
	PromptBundlePurchaseFinished: RBXScriptSignal<(Player, number, boolean)>
	function PromptCancelSubscription(self, user: Player, subscriptionId: string)
	function PromptGamePassPurchase(self, player: Player, gamePassId: number)
	PromptGamePassPurchaseFinished: RBXScriptSignal<(Player, number, boolean)>
	@[deprecated { use = "PromptRobloxSubscriptionPurchase" }] function PromptPremiumPurchase(self, player: Player)
	PromptPremiumPurchaseFinished: RBXScriptSignal<()>
	function PromptProductPurchase(self, player: Player, productId: number, equipIfPurchased: boolean?, currencyType: EnumCurrencyType?)
	PromptProductPurchaseFinished: RBXScriptSignal<(number, number, boolean)>
	function PromptPurchase(self, player: Player, assetId: number, equipIfPurchased: boolean?, currencyType: EnumCurrencyType?)
	PromptPurchaseFinished: RBXScriptSignal<(Player, number, boolean)>
	function PromptRobloxSubscriptionPurchase(self, user: Player)
	PromptRobloxSubscriptionPurchaseFinished: RBXScriptSignal<(Player, boolean)>
	function PromptRobuxTransferAsync(self, sender: Player, receiverUserId: number, amount: number): string
	function PromptSubscriptionPurchase(self, user: Player, subscriptionId: string)
	PromptSubscriptionPurchaseFinished: RBXScriptSignal<(Player, string, boolean)>
	function RankProductsAsync(self, productIdentifiers: { read any }): { any }
	function RecommendTopProductsAsync(self, infoTypes: { read any }): { any }
	function UserOwnsGamePassAsync(self, userId: User | number, gamePassId: number): boolean
end
declare extern type MatchmakingService extends Instance with
	function GetServerAttribute(self, name: string): ...any
	function InitializeServerAttributesForStudio(self, serverAttributes: { [any]: any }): ...any
	function SetServerAttribute(self, name: string, value: any): ...any
end
declare extern type MaterialGenerationService extends Instance with
end
declare extern type MaterialImportData extends BaseImportData with
	DiffuseFilePath: string
	DiffuseVersionedAssetId: number
	EmissiveFilePath: string
	EmissiveVersionedAssetId: number
	IsPbr: boolean
	MetalnessFilePath: string
	MetalnessVersionedAssetId: number
	NormalFilePath: string
	NormalVersionedAssetId: number
	RoughnessFilePath: string
	RoughnessVersionedAssetId: number
end
declare extern type MaterialService extends Instance with
	function GetBaseMaterialOverride(self, material: EnumMaterial): string
	function GetMaterialVariant(self, material: EnumMaterial, name: string): MaterialVariant
	function SetBaseMaterialOverride(self, material: EnumMaterial, name: string)
end
declare extern type MaterialVariant extends Instance with
	AlphaMode: EnumAlphaMode
	BaseMaterial: EnumMaterial
	ColorMap: ContentId -- plugins only
	ColorMapContent: Content -- plugins only
	CustomPhysicalProperties: PhysicalProperties
	EmissiveMaskContent: Content -- plugins only
	EmissiveStrength: number
	EmissiveTint: Color3
	MaterialPattern: EnumMaterialPattern
	MetalnessMap: ContentId -- plugins only
	MetalnessMapContent: Content -- plugins only
	NormalMap: ContentId -- plugins only
	NormalMapContent: Content -- plugins only
	RoughnessMap: ContentId -- plugins only
	RoughnessMapContent: Content -- plugins only
	StudsPerTile: number
end
declare extern type MemStorageConnection extends Instance with
	function Disconnect(self) -- plugins only
end
declare extern type MemStorageService extends Instance with
end
declare extern type MemoryStoreDistributedCounter extends Instance with
	function GetAsync(self): number
	function IncrementAsync(self, delta: number, expiration: number): number
end
declare extern type MemoryStoreHashMap extends Instance with
	function GetAsync(self, key: string): ...any
	function ListItemsAsync(self, count: number): MemoryStoreHashMapPages
	function RemoveAsync(self, key: string)
	function SetAsync(self, key: string, value: any, expiration: number): boolean
	function UpdateAsync(self, key: string, transformFunction: (...any) -> ...any, expiration: number): ...any
end
declare extern type MemoryStoreHashMapPages extends Pages with
end
declare extern type MemoryStoreQueue extends Instance with
	function AddAsync(self, value: any, expiration: number, priority: number?)
	function GetSizeAsync(self, excludeInvisible: boolean?): number
	function ReadAsync(self, count: number, allOrNothing: boolean?, waitTimeout: number?): ({ any }, string)
	function RemoveAsync(self, id: string)
end
declare extern type MemoryStoreService extends Instance with
	function GetDistributedCounter(self, name: string): MemoryStoreDistributedCounter
	function GetHashMap(self, name: string): MemoryStoreHashMap
	function GetQueue(self, name: string, invisibilityTimeout: number?): MemoryStoreQueue
	function GetSortedMap(self, name: string): MemoryStoreSortedMap
end
declare extern type MemoryStoreSortedMap extends Instance with
	function GetAsync(self, key: string): (any, (string | number)?)
	function GetRangeAsync(self, direction: EnumSortDirection, count: number, exclusiveLowerBound: { read key: string?, read sortKey: (string | number)?, read [string]: any }?, exclusiveUpperBound: { read key: string?, read sortKey: (string | number)?, read [string]: any }?): { { key: string, value: any, sortKey: (string | number)?, [string]: any } }
	function GetSizeAsync(self): number
	function RemoveAsync(self, key: string)
	function SetAsync(self, key: string, value: any, expiration: number, sortKey: (string | number)?): boolean
	function UpdateAsync(self, key: string, transformFunction: (value: any) -> any, expiration: number): any
end
declare extern type MeshContentProvider extends CacheableContentProvider with
end
declare extern type MeshImportData extends BaseImportData with
	Anchored: boolean
	CageManifold: boolean
	CageMeshIntersectedPreview: boolean
	CageMeshNotIntersected: boolean
	CageNoOverlappingVertices: boolean
	CageNonManifoldPreview: boolean
	CageOverlappingVerticesPreview: boolean
	CageUVMatched: boolean
	CageUVMisMatchedPreview: boolean
	Dimensions: Vector3
	DoubleSided: boolean
	IgnoreVertexColors: boolean
	IrrelevantCageModifiedPreview: boolean
	MeshHoleDetectedPreview: boolean
	MeshNoHoleDetected: boolean
	NoIrrelevantCageModified: boolean
	NoOuterCageFarExtendedFromMesh: boolean
	OuterCageFarExtendedFromMeshPreview: boolean
	PolygonCount: number
	UseImportedPivot: boolean
	VersionedAssetId: number
end
declare extern type MeshPart extends TriangleMeshPart with
	function ApplyMesh(self, meshPart: Instance)
	DoubleSided: boolean
	HasJointOffset: boolean -- deprecated
	HasSkinnedMesh: boolean
	JointOffset: Vector3 -- deprecated
	MeshContent: Content
	MeshId: ContentId
	RenderFidelity: EnumRenderFidelity
	TextureContent: Content
	TextureID: ContentId
end
declare extern type Message extends Instance with
	Text: string
end
declare extern type MessageBusConnection extends Instance with
end
declare extern type MessageBusService extends Instance with
end
declare extern type MessagingService extends Instance with
	function PublishAsync(self, topic: string, message: any)
	function SubscribeAsync(self, topic: string, callback: (message: { Data: any, Sent: number, [string]: any }) -> ...any): RBXScriptConnection
end
declare extern type MetaBreakpoint extends Instance with
end
declare extern type MetaBreakpointContext extends Instance with
end
declare extern type MetaBreakpointManager extends Instance with
end
declare extern type MicroProfilerService extends Instance with
	DataChanged: RBXScriptSignal<(number, number)>
	function GetDataInRange(self, slotId: number, offset: number, size: number, destBuffer: buffer, destBufferOffset: number): number
	function GetDataSize(self, slotId: number): number
	function ProcessCommand(self, cmdBuf: buffer, cmdOffset: number, cmdSize: number, respBuf: buffer, respOffset: number, respSize: number): number
end
declare extern type Model extends PVInstance with
	function AddPersistentPlayer(self, playerInstance: Player?)
	@deprecated function BreakJoints(self)
	function GetBoundingBox(self): (CFrame, Vector3)
	function GetExtentsSize(self): Vector3
	@[deprecated { use = "GetPrimaryPartCFrame" }] function GetModelCFrame(self): CFrame
	@[deprecated { use = "GetExtentsSize" }] function GetModelSize(self): Vector3
	function GetPersistentPlayers(self): { Instance }
	@[deprecated { use = "GetPivot" }] function GetPrimaryPartCFrame(self): CFrame
	function GetScale(self): number
	LevelOfDetail: EnumModelLevelOfDetail -- plugins only
	@deprecated function MakeJoints(self)
	ModelStreamingMode: EnumModelStreamingMode
	function MoveTo(self, position: Vector3)
	PrimaryPart: BasePart?
	function RemovePersistentPlayer(self, playerInstance: Player?)
	@[deprecated { use = "SetPrimaryPartCFrame" }] function ResetOrientationToIdentity(self)
	Scale: number
	function ScaleTo(self, newScaleFactor: number)
	@[deprecated { use = "SetPrimaryPartCFrame" }] function SetIdentityOrientation(self)
	@[deprecated { use = "PivotTo" }] function SetPrimaryPartCFrame(self, cframe: CFrame)
	function TranslateBy(self, delta: Vector3)
	WorldPivot: CFrame
	read WorldPivotData: CFrame
	write WorldPivotData: CFrame?
	@[deprecated { use = "BreakJoints" }] function breakJoints(self)
	@[deprecated { use = "MakeJoints" }] function makeJoints(self)
	@[deprecated { use = "MoveTo" }] function move(self, position: Vector3)
	@[deprecated { use = "MoveTo" }] function moveTo(self, position: Vector3)
end
declare extern type ModerationService extends Instance with
	function BindReviewableContentEventProcessor(self, priority: number, callback: (...any) -> ...any): RBXScriptConnection
	function CreateReviewableContentAsync(self, config: { [any]: any }): string
	function CreateReviewableContentKey(self, content: Content): string
	function InternalRequestReviewableContentReviewAsync(self, config: { [any]: any })
end
declare extern type ModuleScript extends LuaSourceContainer with
	LinkedSource: ContentId -- deprecated
	Source: string
end
declare extern type MomentsService extends Instance with
end
declare extern type Motor extends JointInstance with
	CurrentAngle: number
	DesiredAngle: number
	MaxVelocity: number
	function SetDesiredAngle(self, value: number)
end
declare extern type Motor6D extends Motor with
	Transform: CFrame
end
declare extern type MotorFeature extends Feature with
end
declare extern type Mouse extends Instance with
	Button1Down: RBXScriptSignal<()>
	Button1Up: RBXScriptSignal<()>
	Button2Down: RBXScriptSignal<()>
	Button2Up: RBXScriptSignal<()>
	Hit: CFrame
	Icon: ContentId
	IconContent: Content
	Idle: RBXScriptSignal<()>
	KeyDown: RBXScriptSignal<(string)> -- deprecated
	KeyUp: RBXScriptSignal<(string)> -- deprecated
	Move: RBXScriptSignal<()>
	Origin: CFrame
	read Target: BasePart
	write Target: BasePart?
	read TargetFilter: Instance
	write TargetFilter: Instance?
	TargetSurface: EnumNormalId
	UnitRay: Ray
	ViewSizeX: number
	ViewSizeY: number
	WheelBackward: RBXScriptSignal<()>
	WheelForward: RBXScriptSignal<()>
	X: number
	Y: number
	hit: CFrame -- deprecated
	read target: Instance -- deprecated
	write target: Instance?
end
declare extern type MouseService extends Instance with
end
declare extern type MultipleDocumentInterfaceInstance extends Instance with
end
declare extern type NegateOperation extends PartOperation with
end
declare extern type NetworkClient extends NetworkPeer with
	ConnectionAccepted: RBXScriptSignal<string, Instance>
	ConnectionFailed: RBXScriptSignal<string, number>
end
declare extern type NetworkMarker extends Instance with
	Received: RBXScriptSignal<()>
end
declare extern type NetworkPeer extends Instance with
	function SetOutgoingKBPSLimit(self, limit: number) -- plugins only
end
declare extern type NetworkReplicator extends Instance with
	function GetPlayer(self): Player
end
declare extern type NetworkServer extends NetworkPeer with
	function EncryptStringForPlayerId(self, text: string, playerId: number): string
end
declare extern type NetworkSettings extends Instance with
	EmulatedTotalMemoryInMB: number -- plugins only
	FreeMemoryMBytes: number -- plugins only
	HttpProxyEnabled: boolean
	HttpProxyURL: string
	InboundNetworkJitterMs: number -- plugins only
	InboundNetworkLossPercent: number -- plugins only
	InboundNetworkMinDelayMs: number -- plugins only
	IncomingReplicationLag: number
	OutboundNetworkJitterMs: number -- plugins only
	OutboundNetworkLossPercent: number -- plugins only
	OutboundNetworkMinDelayMs: number -- plugins only
	PrintJoinSizeBreakdown: boolean
	PrintPhysicsErrors: boolean
	PrintStreamInstanceQuota: boolean
	RandomizeJoinInstanceOrder: boolean
	RenderStreamedRegions: boolean
	ShowActiveAnimationAsset: boolean
end
declare extern type NoCollisionConstraint extends Instance with
	Enabled: boolean
	read Part0: BasePart
	write Part0: BasePart?
	read Part1: BasePart
	write Part1: BasePart?
end
declare extern type Noise extends Instance with
end
declare extern type NonReplicatedCSGDictionaryService extends FlyweightService with
end
declare extern type NotificationService extends Instance with
end
declare extern type NumberPose extends PoseBase with
	Value: number
end
declare extern type NumberRange with
	Max: number
	Min: number
end
declare extern type NumberSequence with
	Keypoints: { NumberSequenceKeypoint }
end
declare extern type NumberSequenceKeypoint with
	Envelope: number
	Time: number
	Value: number
end
declare extern type NumberValue extends ValueBase with
	Changed: RBXScriptSignal<(number)>
	Value: number
end
declare extern type Object with
	Changed: RBXScriptSignal<string>
	ClassName: string
	function GetPropertyChangedSignal(self, propertyName: string): RBXScriptSignal<()>
	function IsA(self, className: string): boolean
	className: string -- deprecated
	@[deprecated { use = "IsA" }] function isA(self, className: string): boolean
end
declare extern type ObjectValue extends ValueBase with
	Changed: RBXScriptSignal<(Instance?)>
	Value: Instance?
end
declare extern type OmniRecommendationsService extends Instance with
end
declare extern type OpenCloudApiV1 extends Instance with
	@deprecated function CreateModel(self, name: string): OpenCloudModel
	@deprecated function CreateUserNotificationAsync(self, user: string, userNotification: OpenCloudModel): OpenCloudModel
end
declare extern type OpenCloudModel with
end
declare extern type OpenCloudService extends Instance with
	@deprecated function GetApiV1(self): OpenCloudApiV1
	@deprecated function InvokeAsync(self, version: string, methodName: string, arguments: { [any]: any }, headers: { [any]: any }?): { [string]: any }
end
declare extern type OperationGraph extends Instance with
end
declare extern type OrderedDataStore extends GlobalDataStore with
	function GetAsync(self, key: string, options: DataStoreGetOptions?): (number?, DataStoreKeyInfo)
	function GetSortedAsync(self, ascending: boolean, pagesize: number, minValue: number?, maxValue: number?): DataStorePages
	function IncrementAsync(self, key: string, delta: number?): number
	function RemoveAsync(self, key: string): (number?, DataStoreKeyInfo)
	function SetAsync(self, key: string, value: number, userIds: { read number }?, options: DataStoreSetOptions?): string
	function UpdateAsync(self, key: string, transform: (value: number?, keyInfo: DataStoreKeyInfo) -> ...any): (number?, DataStoreKeyInfo)
end
declare extern type OutfitPages extends Pages with
end
declare extern type OutputLink extends Object with
end
declare extern type OverlapParams with
	@deprecated function AddToFilter(self, instances: Instance | { read Instance })
	BruteForceAllSlow: boolean
	CollisionGroup: string
	read ExcludeInstances: { Instance }
	write ExcludeInstances: { Instance }?
	FilterDescendantsInstances: { Instance } -- deprecated
	FilterType: EnumRaycastFilterType -- deprecated
	read IncludeInstances: { Instance }
	write IncludeInstances: { Instance }?
	MaxParts: number
	RespectCanCollide: boolean
	Tolerance: number
end
declare extern type PVAdornment extends GuiBase3d with
	read Adornee: PVInstance
	write Adornee: PVInstance?
end
declare extern type PVInstance extends Instance with
	function GetPivot(self): CFrame
	function PivotTo(self, targetCFrame: CFrame)
end
declare extern type PackageLink extends Instance with
	DefaultName: string
	PackageContent: Content
	PackageId: ContentId
	VersionNumber: number
end
declare extern type PackageService extends Instance with
end
declare extern type PackageUIService extends Instance with
end
declare extern type Packages extends Instance with
end
declare extern type Pages extends Instance with
	function AdvanceToNextPageAsync(self)
	function GetCurrentPage(self): { any }
	IsFinished: boolean
end
declare extern type Pants extends Clothing with
	PantsTemplate: ContentId
	PantsTemplateContent: Content
end
declare extern type ParabolaAdornment extends PVAdornment with
end
declare extern type Part extends FormFactorPart with
	Shape: EnumPartType
end
declare extern type PartAdornment extends GuiBase3d with
	Adornee: BasePart?
end
declare extern type PartOperation extends TriangleMeshPart with
	RenderFidelity: EnumRenderFidelity
	SmoothingAngle: number
	function SubstituteGeometry(self, source: Instance)
	TriangleCount: number
	UsePartColor: boolean
end
declare extern type PartOperationAsset extends Instance with
end
declare extern type ParticleEmitter extends Instance with
	Acceleration: Vector3
	Brightness: number
	function Clear(self)
	Color: ColorSequence
	Drag: number
	EmissionDirection: EnumNormalId
	function Emit(self, particleCount: number?)
	Enabled: boolean
	FlipbookBlendFrames: boolean
	FlipbookFramerate: NumberRange
	FlipbookIncompatible: string
	FlipbookLayout: EnumParticleFlipbookLayout
	FlipbookMode: EnumParticleFlipbookMode
	FlipbookSizeX: number
	FlipbookSizeY: number
	FlipbookStartRandom: boolean
	Lifetime: NumberRange
	LightEmission: number
	LightInfluence: number
	LocalTransparencyModifier: number
	LockedToPart: boolean
	OnClearRequested: RBXScriptSignal<()>
	OnEmitRequested: RBXScriptSignal<(number)>
	Orientation: EnumParticleOrientation
	Rate: number
	RotSpeed: NumberRange
	Rotation: NumberRange
	Shape: EnumParticleEmitterShape
	ShapeInOut: EnumParticleEmitterShapeInOut
	ShapePartial: number
	ShapeStyle: EnumParticleEmitterShapeStyle
	Size: NumberSequence
	Speed: NumberRange
	SpreadAngle: Vector2
	Squash: NumberSequence
	Texture: ContentId
	TextureContent: Content
	TimeScale: number
	Transparency: NumberSequence
	VelocityInheritance: number
	VelocitySpread: number -- deprecated
	WindAffectsDrag: boolean
	ZOffset: number
end
declare extern type PartyEmulatorService extends Instance with
end
declare extern type PatchBundlerFileWatch extends Instance with
end
declare extern type PatchMapping extends Instance with
	FlattenTree: boolean
	PatchId: string
	TargetPath: string
end
declare extern type Path extends Instance with
	Blocked: RBXScriptSignal<(number)>
	function CheckOcclusionAsync(self, start: number): number
	function ComputeAsync(self, start: Vector3, finish: Vector3)
	@[deprecated { use = "GetWaypoints" }] function GetPointCoordinates(self): { any }
	function GetWaypoints(self): { PathWaypoint }
	Status: EnumPathStatus
	Unblocked: RBXScriptSignal<(number)>
end
declare extern type Path2D extends GuiBase with
	Closed: boolean
	Color3: Color3
	ControlPointChanged: RBXScriptSignal<()>
	function GetBoundingRect(self): Rect
	function GetControlPoint(self, index: number): Path2DControlPoint
	function GetControlPoints(self): { any }
	function GetLength(self): number
	function GetMaxControlPoints(self): number
	function GetPositionOnCurve(self, t: number): UDim2
	function GetPositionOnCurveArcLength(self, t: number): UDim2
	function GetTangentOnCurve(self, t: number): Vector2
	function GetTangentOnCurveArcLength(self, t: number): Vector2
	function InsertControlPoint(self, index: number, point: Path2DControlPoint)
	function RemoveControlPoint(self, index: number)
	function SetControlPoints(self, controlPoints: { read any })
	Thickness: number
	function UpdateControlPoint(self, index: number, point: Path2DControlPoint)
	Visible: boolean
	ZIndex: number
end
declare extern type Path2DControlPoint with
	LeftTangent: UDim2
	Position: UDim2
	RightTangent: UDim2
end
declare extern type Path3D extends Instance with
end
declare extern type PathWaypoint with
	Action: EnumPathWaypointAction
	Label: string
	Position: Vector3
end
declare extern type PathfindingLink extends Instance with
	Attachment0: Attachment?
	Attachment1: Attachment?
	IsBidirectional: boolean
	Label: string
end
declare extern type PathfindingModifier extends Instance with
	Label: string
	PassThrough: boolean
end
declare extern type PathfindingService extends Instance with
	@[deprecated { use = "FindPathAsync" }] function ComputeRawPathAsync(self, start: Vector3, finish: Vector3, maxDistance: number): Path
	@[deprecated { use = "FindPathAsync" }] function ComputeSmoothPathAsync(self, start: Vector3, finish: Vector3, maxDistance: number): Path
	function CreatePath(self, agentParameters: { read AgentRadius: number?, read AgentHeight: number?, read AgentCanJump: boolean?, read AgentCanClimb: boolean?, read WaypointSpacing: number?, read Costs: { [string]: any }?, read [string]: any }?): Path
	EmptyCutoff: number -- deprecated
	function FindPathAsync(self, start: Vector3, finish: Vector3): Path
end
declare extern type PausedState extends Instance with
end
declare extern type PausedStateBreakpoint extends PausedState with
end
declare extern type PausedStateException extends PausedState with
end
declare extern type PerformanceControlService extends Instance with
end
declare extern type PermissionsService extends Instance with
end
declare extern type PhysicalProperties with
	AcousticAbsorption: number
	Density: number
	Elasticity: number
	ElasticityWeight: number
	Friction: number
	FrictionWeight: number
end
declare extern type PhysicsService extends Instance with
	@[deprecated { use = "CollisionGroup" }] function CollisionGroupContainsPart(self, name: string, part: BasePart): boolean
	function CollisionGroupSetCollidable(self, name1: string, name2: string, collidable: boolean)
	function CollisionGroupsAreCollidable(self, name1: string, name2: string): boolean
	@[deprecated { use = "RegisterCollisionGroup" }] function CreateCollisionGroup(self, name: string): number
	@[deprecated { use = "CollisionGroup" }] function GetCollisionGroupId(self, name: string): number
	@[deprecated { use = "CollisionGroup" }] function GetCollisionGroupName(self, name: number): string
	@[deprecated { use = "GetRegisteredCollisionGroups" }] function GetCollisionGroups(self): { { [string]: any } }
	function GetMaxCollisionGroups(self): number
	function GetRegisteredCollisionGroups(self): { CollisionGroupInfo }
	function IsCollisionGroupRegistered(self, name: string): boolean
	function RegisterCollisionGroup(self, name: string)
	@[deprecated { use = "UnregisterCollisionGroup" }] function RemoveCollisionGroup(self, name: string)
	function RenameCollisionGroup(self, from: string, to: string)
	@[deprecated { use = "CollisionGroup" }] function SetPartCollisionGroup(self, part: BasePart, name: string)
	function UnregisterCollisionGroup(self, name: string)
end
declare extern type PhysicsSettings extends Instance with
	AllowSleep: boolean -- plugins only
	AreAnchorsShown: boolean -- plugins only
	AreAssembliesShown: boolean -- plugins only
	AreAwakePartsHighlighted: boolean -- plugins only
	AreBodyTypesShown: boolean -- plugins only
	AreContactIslandsShown: boolean -- plugins only
	AreContactPointsShown: boolean -- plugins only
	AreJointCoordinatesShown: boolean -- plugins only
	AreMechanismsShown: boolean -- plugins only
	AreModelCoordsShown: boolean -- plugins only
	AreNonAnchorsShown: boolean -- plugins only
	AreOwnersShown: boolean -- plugins only
	ArePartCoordsShown: boolean -- plugins only
	AreRegionsShown: boolean -- plugins only
	AreTerrainReplicationRegionsShown: boolean -- plugins only
	AreUnalignedPartsShown: boolean -- plugins only
	AreWorldCoordsShown: boolean -- plugins only
	DisableCSGv2: boolean -- plugins only
	DisableCSGv3ForPlugins: boolean -- plugins only
	ForceCSGv2: boolean -- plugins only
	IsInterpolationThrottleShown: boolean -- plugins only
	IsReceiveAgeShown: boolean -- plugins only
	IsTreeShown: boolean -- plugins only
	PhysicsEnvironmentalThrottle: EnumEnviromentalPhysicsThrottle -- plugins only
	ShowDecompositionGeometry: boolean -- plugins only
	ThrottleAdjustTime: number -- plugins only
	UseCSGv2: boolean -- plugins only
end
declare extern type PinShortcutService extends Instance with
end
declare extern type PitchShiftSoundEffect extends SoundEffect with
	Octave: number
end
declare extern type PlaceAssetIdsService extends Instance with
end
declare extern type PlaceStatsService extends Instance with
end
declare extern type PlacesService extends Instance with
end
declare extern type Plane extends PlaneConstraint with
end
declare extern type PlaneConstraint extends Constraint with
end
declare extern type Platform extends Part with
	RemoteCreateMotor6D: RBXScriptSignal<(Instance)>
	RemoteDestroyMotor6D: RBXScriptSignal<()>
end
declare extern type PlatformCloudStorageService extends Instance with
end
declare extern type PlatformFriendsService extends Instance with
end
declare extern type PlatformLibraries extends Instance with
end
declare extern type Player extends Instance with
	AccountAge: number
	function AddReplicationFocus(self, part: BasePart)
	AgeChecked: EnumAgeCheckStatus
	AutoJumpEnabled: boolean
	CameraMaxZoomDistance: number
	CameraMinZoomDistance: number
	CameraMode: EnumCameraMode
	CanLoadCharacterAppearance: boolean
	Character: Model?
	CharacterAdded: RBXScriptSignal<(Model)>
	CharacterAppearance: string -- deprecated
	CharacterAppearanceId: number
	CharacterAppearanceLoaded: RBXScriptSignal<(Model)>
	CharacterRemoving: RBXScriptSignal<(Model)>
	Chatted: RBXScriptSignal<(string, Player?)>
	function ClearCachedAvatarAppearance(self)
	function ClearCharacterAppearance(self)
	DataComplexity: number -- deprecated
	DataReady: boolean -- deprecated
	DevCameraOcclusionMode: EnumDevCameraOcclusionMode
	DevComputerCameraMode: EnumDevComputerCameraMovementMode
	DevComputerMovementMode: EnumDevComputerMovementMode
	DevEnableMouseLock: boolean
	DevTouchCameraMode: EnumDevTouchCameraMovementMode
	DevTouchMovementMode: EnumDevTouchMovementMode
	DisplayName: string
	function DistanceFromCharacter(self, point: Vector3): number
	FollowUserId: number
	FrustumStreaming: EnumFrustumStreamingMode
	GameplayPaused: boolean
	function GetCameraState(self): { [string]: any }
	function GetData(self): PlayerData
	function GetFriendsInUniverseAsync(self): { any }
	@[deprecated { use = "GetFriendsOnlineAsync" }] function GetFriendsOnline(self, maxFriends: number?): { { [any]: any } }
	function GetFriendsOnlineAsync(self, maxFriends: number?): { any }
	function GetFriendsWhoPlayedAsync(self): { any }
	function GetJoinData(self): PlayerJoinInfo
	function GetMouse(self): PlayerMouse
	function GetNetworkPing(self): number
	@[deprecated { use = "GetRankInGroupAsync" }] function GetRankInGroup(self, groupId: number): number
	@[deprecated { use = "GetRolesInGroupAsync" }] function GetRankInGroupAsync(self, groupId: number): number
	@[deprecated { use = "GetRoleInGroupAsync" }] function GetRoleInGroup(self, groupId: number): string
	@[deprecated { use = "GetRolesInGroupAsync" }] function GetRoleInGroupAsync(self, groupId: number): string
	function HasAppearanceLoaded(self): boolean
	HasRobloxSubscription: boolean
	HasVerifiedBadge: boolean
	HealthDisplayDistance: number
	Idled: RBXScriptSignal<(number)>
	@deprecated function IsBestFriendsWith(self, userId: User | number): boolean
	@[deprecated { use = "IsFriendsWithAsync" }] function IsFriendsWith(self, userId: User | number): boolean
	function IsFriendsWithAsync(self, userId: User | number): boolean
	@[deprecated { use = "IsInGroupAsync" }] function IsInGroup(self, groupId: number): boolean
	function IsInGroupAsync(self, groupId: number): boolean
	function IsVerified(self, level: EnumVerifiedLevel?): boolean
	function Kick(self, message: string?)
	@deprecated function LoadBoolean(self, key: string): boolean
	@[deprecated { use = "LoadCharacterAsync" }] function LoadCharacter(self)
	@deprecated function LoadCharacterAppearance(self, assetInstance: Instance)
	function LoadCharacterAsync(self)
	@[deprecated { use = "LoadCharacterWithHumanoidDescriptionAsync" }] function LoadCharacterWithHumanoidDescription(self, description: HumanoidDescription, verification: EnumAssetTypeVerification?)
	function LoadCharacterWithHumanoidDescriptionAsync(self, humanoidDescription: HumanoidDescription, assetTypeVerification: EnumAssetTypeVerification?)
	@deprecated function LoadInstance(self, key: string): Instance?
	@deprecated function LoadNumber(self, key: string): number
	@deprecated function LoadString(self, key: string): string
	LocaleId: string
	MembershipType: EnumMembershipType
	function Move(self, walkDirection: Vector3, relativeToCamera: boolean?)
	Name: string
	NameDisplayDistance: number
	Neutral: boolean
	OnTeleport: RBXScriptSignal<(EnumTeleportState, number, string)>
	PartyId: string
	function PromptAgeCheck(self)
	function RemoveReplicationFocus(self, part: BasePart)
	ReplicationFocus: Instance?
	function RequestStreamAroundAsync(self, position: Vector3, timeOut: number?)
	read RespawnLocation: SpawnLocation
	write RespawnLocation: SpawnLocation?
	@deprecated function SaveBoolean(self, key: string, value: boolean)
	@deprecated function SaveInstance(self, key: string, value: Instance)
	@deprecated function SaveNumber(self, key: string, value: number)
	@deprecated function SaveString(self, key: string, value: string)
	function SetAccountAge(self, accountAge: number) -- plugins only
	function SetSuperSafeChat(self, value: boolean) -- plugins only
	read Team: Team
	write Team: Team?
	TeamColor: BrickColor
	User: User
	UserId: number
	@deprecated function WaitForDataReady(self): boolean
	@[deprecated { use = "IsFriendsWith" }] function isFriendsWith(self, userId: User | number): boolean
	@[deprecated { use = "LoadBoolean" }] function loadBoolean(self, key: string): boolean
	@[deprecated { use = "LoadInstance" }] function loadInstance(self, key: string): Instance?
	@[deprecated { use = "LoadNumber" }] function loadNumber(self, key: string): number
	@[deprecated { use = "LoadString" }] function loadString(self, key: string): string
	@[deprecated { use = "SaveBoolean" }] function saveBoolean(self, key: string, value: boolean)
	@[deprecated { use = "SaveInstance" }] function saveInstance(self, key: string, value: Instance)
	@[deprecated { use = "SaveNumber" }] function saveNumber(self, key: string, value: number)
	@[deprecated { use = "SaveString" }] function saveString(self, key: string, value: string)
	userId: number -- deprecated
	@[deprecated { use = "WaitForDataReady" }] function waitForDataReady(self): boolean
end
declare extern type PlayerData extends Instance with
	function GetPlayer(self): Player
	function GetRecordAsync(self, recordName: string?): PlayerDataRecord
end
declare extern type PlayerDataRecord extends Instance with
	Changed: RBXScriptSignal<(string, any)>
	CreatedTime: number
	DefaultRecordName: boolean
	Dirty: boolean
	Error: EnumPlayerDataErrorState
	Flushed: RBXScriptSignal<(boolean, string?)>
	FlushedTime: number
	function GetPlayer(self): Player
	function GetValue(self, key: string): ...any
	function GetValueChangedSignal(self, key: string): RBXScriptSignal
	Loaded: RBXScriptSignal<(boolean, string?)>
	LoadedTime: number
	ModifiedTime: number
	NewRecord: boolean
	Readable: boolean
	RecordName: string
	function ReleaseAsync(self)
	function RemoveValue(self, key: string)
	function RequestFlushAsync(self)
	function SetValue(self, key: string, value: any)
	Writable: boolean
end
declare extern type PlayerDataRecordConfig extends Instance with
	function GetDefaultValue(self, key: string): ...any
	RecordName: string
	function SetDefaultValue(self, key: string, value: any)
end
declare extern type PlayerDataService extends Instance with
	function GetRecordConfig(self, recordName: string?): PlayerDataRecordConfig
	LoadFailureBehavior: EnumPlayerDataLoadFailureBehavior
end
declare extern type PlayerEmulatorService extends Instance with
end
declare extern type PlayerGui extends BasePlayerGui with
	CurrentScreenOrientation: EnumScreenOrientation
	@deprecated function GetTopbarTransparency(self): number
	ScreenOrientation: EnumScreenOrientation
	read SelectionImageObject: GuiObject
	write SelectionImageObject: GuiObject?
	@deprecated function SetTopbarTransparency(self, transparency: number)
	TopbarTransparencyChangedSignal: RBXScriptSignal<(number)> -- deprecated
end
declare extern type PlayerHydrationService extends Instance with
end
declare extern type PlayerListConfiguration extends BaseCoreGuiConfiguration with
	Open: boolean
end
declare extern type PlayerMouse extends Mouse with
end
declare extern type PlayerScripts extends Instance with
	function ClearComputerCameraMovementModes(self)
	function ClearComputerMovementModes(self)
	function ClearTouchCameraMovementModes(self)
	function ClearTouchMovementModes(self)
	function RegisterComputerCameraMovementMode(self, cameraMovementMode: EnumComputerCameraMovementMode)
	function RegisterComputerMovementMode(self, movementMode: EnumComputerMovementMode)
	function RegisterTouchCameraMovementMode(self, cameraMovementMode: EnumTouchCameraMovementMode)
	function RegisterTouchMovementMode(self, movementMode: EnumTouchMovementMode)
end
declare extern type PlayerViewService extends Instance with
	function GetDeviceCameraCFrame(self, player: Player?): CFrame
end
declare extern type Players extends Instance with
	function BanAsync(self, config: { read UserIds: { read number }?, read Duration: number?, read DisplayReason: string?, read PrivateReason: string?, read ApplyToUniverse: boolean?, read ExcludeAltAccounts: boolean?, read [string]: any })
	BubbleChat: boolean
	CharacterAutoLoads: boolean
	function Chat(self, message: string) -- plugins only
	ClassicChat: boolean
	@[deprecated { use = "CreateHumanoidModelFromDescriptionAsync" }] function CreateHumanoidModelFromDescription(self, description: HumanoidDescription, rigType: EnumHumanoidRigType, assetTypeVerification: EnumAssetTypeVerification?): Model
	function CreateHumanoidModelFromDescriptionAsync(self, description: HumanoidDescription, rigType: EnumHumanoidRigType, assetTypeVerification: EnumAssetTypeVerification?): Model
	@[deprecated { use = "CreateHumanoidModelFromUserIdAsync" }] function CreateHumanoidModelFromUserId(self, userId: User | number): Model
	function CreateHumanoidModelFromUserIdAsync(self, userId: User | number): Model
	function GetBanHistoryAsync(self, userId: User | number): BanHistoryPages
	@deprecated function GetCharacterAppearanceAsync(self, userId: User | number): Model
	function GetCharacterAppearanceInfoAsync(self, userId: User | number): CharacterAppearanceInfo
	function GetFriendsAsync(self, userId: User | number): FriendPages
	@[deprecated { use = "GetHumanoidDescriptionFromOutfitIdAsync" }] function GetHumanoidDescriptionFromOutfitId(self, outfitId: number): HumanoidDescription
	function GetHumanoidDescriptionFromOutfitIdAsync(self, outfitId: number): HumanoidDescription
	@[deprecated { use = "GetHumanoidDescriptionFromUserIdAsync" }] function GetHumanoidDescriptionFromUserId(self, userId: User | number): HumanoidDescription
	function GetHumanoidDescriptionFromUserIdAsync(self, userId: User | number): HumanoidDescription
	function GetNameFromUserIdAsync(self, userId: User | number): string
	function GetPlayerByUserId(self, userId: User | number): Player?
	function GetPlayerFromCharacter(self, character: Instance?): Player?
	function GetPlayers(self): { Player }
	function GetProfileConfigurationFromUserIdAsync(self, userId: User | number): { [string]: any }
	function GetUserIdFromNameAsync(self, userName: string): number
	function GetUserThumbnailAsync(self, userId: User | number, thumbnailType: EnumThumbnailType, thumbnailSize: EnumThumbnailSize): (string, boolean)
	LocalPlayer: Player
	MaxPlayers: number
	NumPlayers: number -- deprecated
	PlayerAdded: RBXScriptSignal<(Player)>
	PlayerChatted: RBXScriptSignal<EnumPlayerChatType, Player, string, Player?>
	PlayerMembershipChanged: RBXScriptSignal<(Player)>
	PlayerRemoving: RBXScriptSignal<(Player, EnumPlayerExitReason)>
	PreferredPlayers: number
	RespawnTime: number
	function SetChatStyle(self, style: EnumChatStyle?) -- plugins only
	function TeamChat(self, message: string) -- plugins only
	function UnbanAsync(self, config: { read UserIds: { read number }?, read ApplyToUniverse: boolean?, read [string]: any })
	UserSubscriptionStatusChanged: RBXScriptSignal<(Player, string)>
	@[deprecated { use = "GetPlayers" }] function getPlayers(self): { Player }
	read localPlayer: Instance -- deprecated
	write localPlayer: Instance?
	numPlayers: number -- deprecated
	@[deprecated { use = "GetPlayerFromCharacter" }] function playerFromCharacter(self, character: Instance?): Player?
	@[deprecated { use = "GetPlayers" }] function players(self): { Player }
end
declare extern type Plugin extends Instance with
	function Activate(self, exclusiveMouse: boolean) -- plugins only
	CollisionEnabled: boolean
	@[deprecated { use = "CreateDockWidgetPluginGuiAsync" }] function CreateDockWidgetPluginGui(self, pluginGuiId: string, dockWidgetPluginGuiInfo: DockWidgetPluginGuiInfo): DockWidgetPluginGui -- plugins only
	function CreateDockWidgetPluginGuiAsync(self, pluginGuiId: string, dockWidgetPluginGuiInfo: DockWidgetPluginGuiInfo): DockWidgetPluginGui -- plugins only
	function CreatePluginAction(self, actionId: string, text: string, statusTip: string, iconName: string?, allowBinding: boolean?): PluginAction -- plugins only
	function CreatePluginMenu(self, id: string, title: string?, icon: string?): PluginMenu -- plugins only
	function CreateToolbar(self, name: string): PluginToolbar -- plugins only
	function Deactivate(self) -- plugins only
	Deactivation: RBXScriptSignal<()> -- plugins only
	function GetJoinMode(self): EnumJointCreationMode -- plugins only
	function GetMouse(self): PluginMouse -- plugins only
	function GetSelectedRibbonTool(self): EnumRibbonTool -- plugins only
	function GetSetting(self, key: string): any -- plugins only
	@deprecated function GetStudioUserId(self): number -- plugins only
	GridSize: number
	@[deprecated { use = "ImportFbxAnimationAsync" }] function ImportFbxAnimation(self, rigModel: Instance, isR15: boolean?): Instance? -- plugins only
	function ImportFbxAnimationAsync(self, rigModel: Instance, isR15: boolean?): Instance? -- plugins only
	@[deprecated { use = "ImportFbxRigAsync" }] function ImportFbxRig(self, isR15: boolean?): Model -- plugins only
	function ImportFbxRigAsync(self, isR15: boolean?): Instance? -- plugins only
	function Intersect(self, objects: { read Instance }): Instance? -- plugins only
	function IsActivated(self): boolean -- plugins only
	function IsActivatedWithExclusiveMouse(self): boolean -- plugins only
	function Negate(self, objects: { read Instance }): { Instance } -- plugins only
	@deprecated function OpenScript(self, script: LuaSourceContainer, lineNumber: number?) -- plugins only
	function OpenWikiPage(self, url: string) -- plugins only
	function PromptForExistingAssetId(self, assetType: string): number -- plugins only
	function PromptForExistingAssetIdAsync(self, assetType: string): number -- plugins only
	@[deprecated { use = "PromptSaveSelectionAsync" }] function PromptSaveSelection(self, suggestedFileName: string?): boolean -- plugins only
	function PromptSaveSelectionAsync(self, suggestedFileName: string?): boolean -- plugins only
	function SaveSelectedToRoblox(self) -- plugins only
	function SelectRibbonTool(self, tool: EnumRibbonTool, position: UDim2) -- plugins only
	function Separate(self, objects: { read Instance }): { Instance } -- plugins only
	function SetSetting(self, key: string, value: any) -- plugins only
	function StartDrag(self, dragData: { [any]: any }) -- plugins only
	function Union(self, objects: { read BasePart }): UnionOperation -- plugins only
	Unloading: RBXScriptSignal<()> -- plugins only
end
declare extern type PluginAction extends Instance with
	ActionId: string
	AllowBinding: boolean
	StatusTip: string
	Text: string
	Triggered: RBXScriptSignal<()> -- plugins only
end
declare extern type PluginCapabilities extends Instance with
end
declare extern type PluginConnection extends Object with
	function BindToMessage(self, callbackFunction: (...any) -> ...any): RBXScriptConnection -- plugins only
	Connected: boolean -- plugins only
	function SendMessage(self, message: any) -- plugins only
	TargetId: string -- plugins only
	Type: EnumPluginConnectionTargetType -- plugins only
end
declare extern type PluginConnectionService extends Instance with
	function CanHaveConnectionType(self, type: EnumPluginConnectionTargetType): boolean -- plugins only
	Connected: RBXScriptSignal<(PluginConnection)> -- plugins only
	function GetPluginConnectionsOfType(self, type: EnumPluginConnectionTargetType): { any } -- plugins only
end
declare extern type PluginDebugService extends Instance with
end
declare extern type PluginDragEvent extends Instance with
	Data: string
	MimeType: string
	Position: Vector2
	Sender: string
end
declare extern type PluginGui extends LayerCollector with
	function BindToClose(self, callback: (() -> ...any)?)
	function GetRelativeMousePosition(self): Vector2 -- plugins only
	PluginDragDropped: RBXScriptSignal<({ [string]: any })> -- plugins only
	PluginDragEntered: RBXScriptSignal<({ [string]: any })> -- plugins only
	PluginDragLeft: RBXScriptSignal<({ [string]: any })> -- plugins only
	PluginDragMoved: RBXScriptSignal<({ [string]: any })> -- plugins only
	Title: string
	WindowFocusReleased: RBXScriptSignal<()> -- plugins only
	WindowFocused: RBXScriptSignal<()> -- plugins only
end
declare extern type PluginGuiService extends Instance with
end
declare extern type PluginManagementService extends Instance with
end
declare extern type PluginManager extends Instance with
end
declare extern type PluginManagerInterface extends Instance with
	@deprecated function CreatePlugin(self): Instance? -- plugins only
	function ExportPlace(self, filePath: string?) -- plugins only
	function ExportSelection(self, filePath: string?) -- plugins only
end
declare extern type PluginMenu extends Instance with
	function AddAction(self, action: PluginAction) -- plugins only
	function AddMenu(self, menu: PluginMenu) -- plugins only
	function AddNewAction(self, actionId: string, text: string, icon: string?): PluginAction -- plugins only
	function AddSeparator(self) -- plugins only
	function Clear(self) -- plugins only
	Icon: string
	function ShowAsync(self): Instance? -- plugins only
	Title: string
end
declare extern type PluginMouse extends Mouse with
	DragEnter: RBXScriptSignal<({ Instance })> -- plugins only
end
declare extern type PluginPolicyService extends Instance with
end
declare extern type PluginToolbar extends Instance with
	function CreateButton(self, buttonId: string, tooltip: string, iconname: string, text: string?): PluginToolbarButton -- plugins only
end
declare extern type PluginToolbarButton extends Instance with
	Click: RBXScriptSignal<()> -- plugins only
	ClickableWhenViewportHidden: boolean
	Enabled: boolean
	Icon: ContentId
	IconContent: Content -- plugins only
	function SetActive(self, active: boolean) -- plugins only
end
declare extern type PointLight extends Light with
	Range: number
end
declare extern type PointsService extends Instance with
	@deprecated function AwardPoints(self, userId: number, amount: number): ...any
	@deprecated function GetAwardablePoints(self): number
	@deprecated function GetGamePointBalance(self, userId: number): number
	@deprecated function GetPointBalance(self, userId: number): number
	PointsAwarded: RBXScriptSignal<number, number, number, number> -- deprecated
end
declare extern type PolicyService extends Instance with
	function CanViewBrandProjectAsync(self, player: Player, brandProjectId: string): boolean
	function GetPolicyInfoForPlayerAsync(self, player: Player): PolicyInfo
end
declare extern type PopLatencyService extends Instance with
end
declare extern type Pose extends PoseBase with
	function AddSubPose(self, pose: Instance)
	CFrame: CFrame
	function GetSubPoses(self): { Instance }
	MaskWeight: number -- deprecated
	function RemoveSubPose(self, pose: Instance)
end
declare extern type PoseBase extends Instance with
	EasingDirection: EnumPoseEasingDirection
	EasingStyle: EnumPoseEasingStyle
	Weight: number
end
declare extern type PostEffect extends Instance with
	Enabled: boolean
end
declare extern type Preloaded extends Instance with
end
declare extern type PrismaticConstraint extends SlidingBallConstraint with
end
declare extern type ProceduralBehaviorSchedulerService extends Instance with
end
declare extern type ProceduralModel extends Model with
	function ForceGeneration(self): boolean
	GenerationError: string
	read Generator: ModuleScript
	write Generator: ModuleScript?
	Size: Vector3
	function WaitForGenerationAsync(self): boolean
end
declare extern type ProcessInstancePhysicsService extends Instance with
end
declare extern type ProjectService extends Instance with
end
declare extern type ProximityPrompt extends Instance with
	ActionText: string
	AutoLocalize: boolean
	ClickablePrompt: boolean
	Enabled: boolean
	Exclusivity: EnumProximityPromptExclusivity
	GamepadKeyCode: EnumKeyCode
	HoldDuration: number
	IndicatorHidden: RBXScriptSignal<()>
	IndicatorShown: RBXScriptSignal<()>
	function InputHoldBegin(self)
	function InputHoldEnd(self)
	KeyboardKeyCode: EnumKeyCode
	MaxActivationDistance: number
	MaxIndicatorDistance: number
	ObjectText: string
	PromptButtonHoldBegan: RBXScriptSignal<(Player)>
	PromptButtonHoldEnded: RBXScriptSignal<(Player)>
	PromptHidden: RBXScriptSignal<()>
	PromptShown: RBXScriptSignal<(EnumProximityPromptInputType)>
	RequiresLineOfSight: boolean
	read RootLocalizationTable: LocalizationTable
	write RootLocalizationTable: LocalizationTable?
	Style: EnumProximityPromptStyle
	TriggerEnded: RBXScriptSignal<(Player)>
	Triggered: RBXScriptSignal<(Player)>
	UIOffset: Vector2
end
declare extern type ProximityPromptService extends Instance with
	Enabled: boolean
	IndicatorHidden: RBXScriptSignal<(ProximityPrompt)>
	IndicatorShown: RBXScriptSignal<(ProximityPrompt)>
	MaxIndicatorsVisible: number
	MaxPromptsVisible: number
	PromptButtonHoldBegan: RBXScriptSignal<(ProximityPrompt, Player)>
	PromptButtonHoldEnded: RBXScriptSignal<(ProximityPrompt, Player)>
	PromptHidden: RBXScriptSignal<(ProximityPrompt)>
	PromptShown: RBXScriptSignal<(ProximityPrompt, EnumProximityPromptInputType)>
	PromptTriggerEnded: RBXScriptSignal<(ProximityPrompt, Player)>
	PromptTriggered: RBXScriptSignal<(ProximityPrompt, Player)>
end
declare extern type PublishService extends Instance with
end
declare extern type PyramidHandleAdornment extends HandleAdornment with
	Height: number
	Shading: EnumAdornShading
	Sides: number
	Size: number
end
declare extern type QDir with
end
declare extern type QFont with
end
declare extern type QWidgetPluginGui extends PluginGui with
end
declare extern type QueueService extends Instance with
	function GetStandardQueue(self, name: string): StandardQueue
end
declare extern type RBXScriptConnection with
	Connected: boolean
	function Disconnect(self)
	connected: boolean -- deprecated
	@[deprecated { use = "Disconnect" }] function disconnect(self)
end
declare extern type RTAnimationTracker extends Instance with
	Active: boolean
	EnableFallbackAudioInput: boolean
	SessionName: string
	TrackerError: RBXScriptSignal<(EnumTrackerError, string)>
	TrackerMode: EnumTrackerMode
	TrackerPrompt: RBXScriptSignal<(EnumTrackerPromptEvent)>
	TrackerType: EnumTrackerType
end
declare extern type Random with
	function Clone(self): Random
	function NextInteger(self, min: number, max: number): number
	function NextNumber(self): number
	function NextNumber(self, min: number, max: number): number
	function NextUnitVector(self): Vector3
	function Shuffle(self, tb: { read any })
end
declare extern type Ray with
	function ClosestPoint(self, point: Vector3): Vector3
	Direction: Vector3
	function Distance(self, point: Vector3): number
	Origin: Vector3
	Unit: Ray
end
declare extern type RayValue extends ValueBase with
	Changed: RBXScriptSignal<(Ray)>
	Value: Ray
end
declare extern type RaycastParams with
	@deprecated function AddToFilter(self, instances: Instance | { read Instance })
	BruteForceAllSlow: boolean
	CollisionGroup: string
	read ExcludeInstances: { Instance }
	write ExcludeInstances: { Instance }?
	FilterDescendantsInstances: { Instance } -- deprecated
	FilterType: EnumRaycastFilterType -- deprecated
	IgnoreWater: boolean
	read IncludeInstances: { Instance }
	write IncludeInstances: { Instance }?
	RespectCanCollide: boolean
end
declare extern type RbxAnalyticsService extends Instance with
end
declare extern type RealtimeMedia extends Instance with
	AudioInputActive: boolean
	AudioInputRequested: RBXScriptSignal<()>
	function ConnectAsync(self, serverUrl: string, connectParams: { [any]: any }?): boolean
	function Disconnect(self)
	function GetConnectedWires(self, pin: string): { Instance }
	function GetInputPins(self): { any }
	function GetOutputPins(self): { any }
	IsConnected: boolean
	OnMessage: RBXScriptSignal<(string, boolean)>
	function SendMessage(self, message: string, binary: boolean): boolean
	WiringChanged: RBXScriptSignal<(boolean, string, Wire, Instance)>
end
declare extern type RecommendationPages extends Pages with
end
declare extern type RecommendationService extends Instance with
	function GenerateItemListAsync(self, generateRecommendationItemListRequest: { [any]: any }): RecommendationPages
	function GetRecommendationItemAsync(self, itemId: string): { [string]: any }
	function LogActionEvent(self, actionType: EnumRecommendationActionType, itemId: string, tracingId: string, actionEventDetails: { [any]: any }?)
	function LogImpressionEvent(self, impressionType: EnumRecommendationImpressionType, itemId: string, tracingId: string, impressionEventDetails: { [any]: any }?)
	function LogPreferenceEvent(self, preferenceType: EnumRecommendationPreferenceType, targetType: EnumRecommendationPreferenceTargetType, targetId: string, tracingId: string?, itemId: string?)
	function RegisterItemAsync(self, player: Player, registerRecommendationItemsRequest: { [any]: any }): { [string]: any }
	function RemoveItemAsync(self, itemId: string)
	function UpdateItemAsync(self, updateRecommendationItemRequest: { [any]: any })
end
declare extern type Rect with
	Height: number
	Max: Vector2
	Min: Vector2
	Width: number
end
declare extern type ReflectionMetadata extends Instance with
end
declare extern type ReflectionMetadataCallbacks extends Instance with
end
declare extern type ReflectionMetadataClass extends ReflectionMetadataItem with
	ExplorerImageIndex: number
	ExplorerOrder: number
	Insertable: boolean
	PreferredParent: string
end
declare extern type ReflectionMetadataClasses extends Instance with
end
declare extern type ReflectionMetadataEnum extends ReflectionMetadataItem with
end
declare extern type ReflectionMetadataEnumItem extends ReflectionMetadataItem with
end
declare extern type ReflectionMetadataEnums extends Instance with
end
declare extern type ReflectionMetadataEvents extends Instance with
end
declare extern type ReflectionMetadataFunctions extends Instance with
end
declare extern type ReflectionMetadataItem extends Instance with
	Browsable: boolean
	ClassCategory: string
	ClientOnly: boolean
	Constraint: string
	Deprecated: boolean
	EditingDisabled: boolean
	EditorType: string
	FFlag: string
	IsBackend: boolean
	PropertyOrder: number
	ScriptContext: string
	ServerOnly: boolean
	SliderScaling: string
	UIMaximum: number
	UIMinimum: number
	UINumTicks: number
end
declare extern type ReflectionMetadataMember extends ReflectionMetadataItem with
end
declare extern type ReflectionMetadataProperties extends Instance with
end
declare extern type ReflectionMetadataYieldFunctions extends Instance with
end
declare extern type ReflectionService extends Instance with
	function GetClass(self, className: string, filter: { [any]: any }?): { [string]: any }?
	function GetClasses(self, filter: { [any]: any }?): { any }
	function GetEventsOfClass(self, className: string, filter: { [any]: any }?): { any }
	function GetMethodsOfClass(self, className: string, filter: { [any]: any }?): { any }
	function GetPropertiesOfClass(self, className: string, filter: { [any]: any }?): { any }
end
declare extern type Region3 with
	CFrame: CFrame
	function ExpandToGrid(self, resolution: number): Region3
	Size: Vector3
end
declare extern type Region3int16 with
	Max: Vector3int16
	Min: Vector3int16
end
declare extern type RelativeGui extends GuiObject with
end
declare extern type RemoteCommandService extends Instance with
	function GetExecutingPlayer(self): Player
	function GetReceivedUpdateSignal(self): RBXScriptSignal
	function GetStoppingSignal(self): RBXScriptSignal
	function SendUpdate(self, args: any)
end
declare extern type RemoteCursorService extends Instance with
end
declare extern type RemoteDebuggerServer extends Instance with
end
declare extern type RemoteEvent extends BaseRemoteEvent with
	function FireAllClients(self, ...: any)
	function FireClient(self, player: Player, ...: any)
	function FireServer(self, ...: any)
	OnClientEvent: RBXScriptSignal
	OnServerEvent: RBXScriptSignal<(Player, ...any)>
end
declare extern type RemoteFunction extends Instance with
	function InvokeClient(self, player: Player, ...: any): ...any
	function InvokeServer(self, ...: any): ...any
	read OnClientInvoke: ((...any) -> ...any)
	write OnClientInvoke: ((...any) -> ...any)?
	read OnServerInvoke: ((player: Player, ...any) -> ...any)
	write OnServerInvoke: ((player: Player, ...any) -> ...any)?
	RemoteOnInvokeClient: RBXScriptSignal<(number, any)>
	RemoteOnInvokeError: RBXScriptSignal<(number, string)>
	RemoteOnInvokeServer: RBXScriptSignal<(number, Player, any)>
	RemoteOnInvokeSuccess: RBXScriptSignal<(number, any)>
end
declare extern type RenderSettings extends Instance with
	AutoFRMLevel: number -- plugins only
	EagerBulkExecution: boolean -- plugins only
	EditQualityLevel: EnumQualityLevel -- plugins only
	["Enable VR Mode"]: boolean -- plugins only
	EnableFRM: boolean -- plugins only
	ExportMergeByMaterial: boolean -- plugins only
	FrameRateManager: EnumFramerateManagerMode -- plugins only
	function GetMaxQualityLevel(self): number -- plugins only
	GraphicsMode: EnumGraphicsMode -- plugins only
	MeshCacheSize: number -- plugins only
	MeshPartDetailLevel: EnumMeshPartDetailLevel -- plugins only
	QualityLevel: EnumQualityLevel -- plugins only
	ReloadAssets: boolean -- plugins only
	RenderCSGTrianglesDebug: boolean -- plugins only
	ShowBoundingBoxes: boolean -- plugins only
	ViewMode: EnumViewMode -- plugins only
end
declare extern type RenderingTest extends Instance with
	CFrame: CFrame
	ComparisonDiffThreshold: number
	ComparisonMethod: EnumRenderingTestComparisonMethod
	ComparisonPsnrThreshold: number
	Description: string
	FieldOfView: number
	Orientation: Vector3
	PerfTest: boolean
	Position: Vector3
	QualityAuto: boolean
	QualityLevel: number
	function RenderdocTriggerCapture(self)
	RenderingTestFrameCount: number
	ShouldSkip: boolean
	TestFramesCountdownAboutToStart: RBXScriptSignal<()>
	Ticket: string
	Timeout: number
end
declare extern type ReplicatedFirst extends Instance with
	function RemoveDefaultLoadingScreen(self)
end
declare extern type ReplicatedStorage extends Instance with
end
declare extern type RequestOrchestratorService extends Instance with
end
declare extern type ReverbSoundEffect extends SoundEffect with
	DecayTime: number
	Density: number
	Diffusion: number
	DryLevel: number
	WetLevel: number
end
declare extern type RibbonNotificationService extends Instance with
end
declare extern type RigidConstraint extends Constraint with
end
declare extern type RobloxPluginGuiService extends Instance with
end
declare extern type RobloxReplicatedStorage extends Instance with
end
declare extern type RobloxSerializableInstance extends Instance with
end
declare extern type RobloxServerStorage extends Instance with
end
declare extern type RocketPropulsion extends BodyMover with
	function Abort(self)
	CartoonFactor: number
	function Fire(self)
	MaxSpeed: number
	MaxThrust: number
	MaxTorque: Vector3
	ReachedTarget: RBXScriptSignal<()>
	read Target: BasePart
	write Target: BasePart?
	TargetOffset: Vector3
	TargetRadius: number
	ThrustD: number
	ThrustP: number
	TurnD: number
	TurnP: number
	@[deprecated { use = "Fire" }] function fire(self)
end
declare extern type RodConstraint extends Constraint with
	CurrentDistance: number
	Length: number
	LimitAngle0: number
	LimitAngle1: number
	LimitsEnabled: boolean
	Thickness: number
end
declare extern type RolloutValidation extends Instance with
end
declare extern type RolloutValidationService extends Instance with
end
declare extern type RomarkRbxAnalyticsService extends Instance with
end
declare extern type RomarkService extends Instance with
	function EndRemoteRomarkTest(self)
end
declare extern type RootImportData extends BaseImportData with
	AddModelToInventory: boolean
	Anchored: boolean
	AnimationIdForRestPose: number
	ExistingPackageId: string
	FileDimensions: Vector3
	ImportAsModelAsset: boolean
	ImportAsPackage: boolean
	InsertInWorkspace: boolean
	InsertWithScenePosition: boolean
	InvertNegativeFaces: boolean
	KeepZeroInfluenceBones: boolean
	MergeMeshes: boolean
	PhysicalConstraintType: EnumPhysicalConstraintType
	PolygonCount: number
	PreferredUploadId: number
	RestPose: EnumRestPose
	RigScale: EnumRigScale
	RigType: EnumRigType
	RigVisualization: boolean
	ScaleFactor: number
	ScaleUnit: EnumMeshScaleUnit
	UseSceneOriginAsPivot: boolean
	UsesCages: boolean
	VersionedAssetId: number
	WorldForward: EnumNormalId
	WorldUp: EnumNormalId
end
declare extern type RopeConstraint extends Constraint with
	CurrentDistance: number
	Length: number
	Restitution: number
	Thickness: number
	WinchEnabled: boolean
	WinchForce: number
	WinchResponsiveness: number
	WinchSpeed: number
	WinchTarget: number
end
declare extern type Rotate extends JointInstance with
end
declare extern type RotateP extends DynamicRotate with
end
declare extern type RotateV extends DynamicRotate with
end
declare extern type RotationCurve extends Instance with
	function GetKeyAtIndex(self, index: number): RotationCurveKey
	function GetKeyIndicesAtTime(self, time: number): { any }
	function GetKeys(self): { any }
	function GetValueAtTime(self, time: number): CFrame?
	function InsertKey(self, key: RotationCurveKey): { any }
	Length: number
	function RemoveKeyAtIndex(self, startingIndex: number, count: number?): number
	function SetKeys(self, keys: { read any }): number
end
declare extern type RotationCurveKey with
	Interpolation: EnumKeyInterpolationMode
	LeftTangent: number
	RightTangent: number
	Time: number
	Value: CFrame
end
declare extern type RtMessagingService extends Instance with
end
declare extern type RunService extends Instance with
	function BindToAnimation(self, callback: (...any) -> ...any, frequency: EnumStepFrequency?, priority: number?): RBXScriptConnection
	function BindToRenderStep(self, name: string, priority: number, callback: (deltaTime: number) -> ...any)
	function BindToSimulation(self, callback: (...any) -> ...any, frequency: EnumStepFrequency?, priority: number?): RBXScriptConnection
	FrameNumber: number
	function GetPredictionStatus(self, context: Instance): EnumPredictionStatus
	Heartbeat: RBXScriptSignal<(number)>
	function IsClient(self): boolean
	function IsEdit(self): boolean -- plugins only
	function IsResimulating(self): boolean
	function IsRunMode(self): boolean
	function IsRunning(self): boolean
	function IsServer(self): boolean
	function IsStudio(self): boolean
	Misprediction: RBXScriptSignal<(number, { any }, { [string]: any })>
	function Pause(self) -- plugins only
	PostSimulation: RBXScriptSignal<(number)>
	PreAnimation: RBXScriptSignal<(number)>
	PreRender: RBXScriptSignal<(number)>
	PreSimulation: RBXScriptSignal<(number)>
	RenderStepped: RBXScriptSignal<(number)>
	@deprecated function Reset(self) -- plugins only
	Rollback: RBXScriptSignal<(number)>
	function Run(self) -- plugins only
	RunState: EnumRunState -- plugins only
	function SetPredictionMode(self, context: Instance, mode: EnumPredictionMode)
	Stepped: RBXScriptSignal<(number, number)>
	function Stop(self) -- plugins only
	function UnbindFromRenderStep(self, name: string)
end
declare extern type RunningAverageItemDouble extends StatsItem with
end
declare extern type RunningAverageItemInt extends StatsItem with
end
declare extern type RunningAverageTimeIntervalItem extends StatsItem with
end
declare extern type RuntimeContentService extends Instance with
	RuntimeContentFail: RBXScriptSignal<(string)>
	RuntimeContentQuery: RBXScriptSignal<(string, string, string)>
	RuntimeContentShare: RBXScriptSignal<(string, string, string)>
end
declare extern type RuntimeScriptService extends Instance with
end
declare extern type SafetyService extends Instance with
end
declare extern type SceneAnalysisService extends Instance with
	function GetAnimationMemoryAsync(self): { [string]: any }
	function GetAudioMemoryAsync(self): { [string]: any }
	function GetInstanceCompositionAsync(self): { [string]: any }
	function GetScriptMemoryAsync(self): { [string]: any }
	function GetTriangleCompositionAsync(self): { [string]: any }
	function GetUnparentedInstancesAsync(self): { [string]: any }
end
declare extern type ScreenGui extends LayerCollector with
	ClipToDeviceSafeArea: boolean
	DisplayOrder: number
	IgnoreGuiInset: boolean
	SafeAreaCompatibility: EnumSafeAreaCompatibility
	ScreenInsets: EnumScreenInsets
end
declare extern type ScreenshotCapture extends Capture with
end
declare extern type ScreenshotHud extends Instance with
	CameraButtonIcon: ContentId
	CameraButtonIconContent: Content
	CameraButtonPosition: UDim2
	CloseButtonPosition: UDim2
	CloseWhenScreenshotTaken: boolean
	ExperienceNameOverlayEnabled: boolean -- deprecated
	HideCoreGuiForCaptures: boolean
	HidePlayerGuiForCaptures: boolean
	OverlayFont: EnumFont -- deprecated
	UsernameOverlayEnabled: boolean -- deprecated
	Visible: boolean
end
declare extern type Script extends BaseScript with
	Source: string
end
declare extern type ScriptBuilder extends Instance with
end
declare extern type ScriptChangeService extends Instance with
end
declare extern type ScriptCloneWatcher extends Instance with
end
declare extern type ScriptCloneWatcherHelper extends Instance with
end
declare extern type ScriptCommitService extends Instance with
end
declare extern type ScriptContext extends Instance with
	function EnableCoverage(self, instance: Instance)
	Error: RBXScriptSignal<string, string, LuaSourceContainer>
	function GetCoverageStats(self): { any }
	function SetTimeout(self, seconds: number) -- plugins only
end
declare extern type ScriptDebugger extends Instance with
	function AddWatch(self, expression: string): Instance
	BreakpointAdded: RBXScriptSignal<Instance>
	BreakpointRemoved: RBXScriptSignal<Instance>
	CurrentLine: number
	EncounteredBreak: RBXScriptSignal<number, EnumBreakReason>
	function GetBreakpoints(self): { Instance }
	function GetGlobals(self, stackFrame: number?): { [any]: any }
	function GetLocals(self, stackFrame: number?): { [any]: any }
	function GetStack(self): { any }
	function GetUpvalues(self, stackFrame: number?): { [any]: any }
	function GetWatchValue(self, watch: Instance): any
	function GetWatches(self): { Instance }
	IsDebugging: boolean
	IsPaused: boolean
	Resuming: RBXScriptSignal<()>
	read Script: Instance
	write Script: Instance?
	function SetBreakpoint(self, line: number, isContextDependent: boolean): Instance
	function SetGlobal(self, name: string, value: any, stackFrame: number)
	function SetLocal(self, name: string, value: any, stackFrame: number?)
	function SetUpvalue(self, name: string, value: any, stackFrame: number?)
	WatchAdded: RBXScriptSignal<Instance>
	WatchRemoved: RBXScriptSignal<Instance>
end
declare extern type ScriptDebuggerService extends Instance with
	function AddBreakpoint(self, scriptInstance: LuaSourceContainer, breakpoint: { [any]: any }): { [string]: any } -- plugins only
	function ClearBreakpoints(self) -- plugins only
	function Evaluate(self, expression: string, frameId: number?): { [string]: any } -- plugins only
	function GetRootVariables(self, frameId: number): { any } -- plugins only
	function GetStackTrace(self, threadId: number, startFrame: number?): { [string]: any } -- plugins only
	function GetThreads(self): { any } -- plugins only
	function GetVariables(self, variablesReference: number): { any } -- plugins only
	read OnStopped: ((stopped: { [string]: any }) -> { [any]: any }) -- plugins only
	write OnStopped: ((stopped: { [string]: any }) -> { [any]: any })?
	function Pause(self) -- plugins only
	function RemoveBreakpoint(self, scriptInstance: LuaSourceContainer, line: number): boolean -- plugins only
	Resumed: RBXScriptSignal<({ any })> -- plugins only
	function SetExceptionBreakMode(self, breakMode: EnumDebugBreakModeType) -- plugins only
end
declare extern type ScriptDocument extends Instance with
	function CloseAsync(self): ...any -- plugins only
	function EditTextAsync(self, newText: string, startLine: number, startCharacter: number, endLine: number, endCharacter: number): ...any -- plugins only
	function ForceSetSelectionAsync(self, cursorLine: number, cursorCharacter: number, anchorLine: number?, anchorCharacter: number?): ...any -- plugins only
	function GetLine(self, lineIndex: number?): string -- plugins only
	function GetLineCount(self): number -- plugins only
	function GetScript(self): LuaSourceContainer -- plugins only
	function GetSelectedText(self): string -- plugins only
	function GetSelection(self): ...any -- plugins only
	function GetSelectionEnd(self): ...any -- plugins only
	function GetSelectionStart(self): ...any -- plugins only
	function GetText(self, startLine: number?, startCharacter: number?, endLine: number?, endCharacter: number?): string -- plugins only
	function GetViewport(self): ...any -- plugins only
	function HasSelectedText(self): boolean -- plugins only
	function IsCommandBar(self): boolean -- plugins only
	function MultiEditTextAsync(self, edits: { read any }): ...any -- plugins only
	function RequestSetSelectionAsync(self, cursorLine: number, cursorCharacter: number, anchorLine: number?, anchorCharacter: number?): ...any -- plugins only
	function ReviewableTextEditsAsync(self, changes: { read any }): ...any -- plugins only
	SelectionChanged: RBXScriptSignal<(number, number, number, number)> -- plugins only
	ViewportChanged: RBXScriptSignal<(number, number)> -- plugins only
end
declare extern type ScriptEditorService extends Instance with
	function DeregisterAutocompleteCallback(self, name: string) -- plugins only
	function DeregisterScriptAnalysisCallback(self, name: string) -- plugins only
	function FindScriptDocument(self, script: LuaSourceContainer): ScriptDocument -- plugins only
	function GetEditorSource(self, script: LuaSourceContainer): string -- plugins only
	function GetScriptDocuments(self): { Instance } -- plugins only
	function OpenScriptDocumentAsync(self, script: LuaSourceContainer, options: { [any]: any }?): ...any -- plugins only
	function RegisterAutocompleteCallback(self, name: string, priority: number, callbackFunction: (...any) -> ...any) -- plugins only
	function RegisterScriptAnalysisCallback(self, name: string, priority: number, callbackFunction: (...any) -> ...any) -- plugins only
	TextDocumentDidChange: RBXScriptSignal<(ScriptDocument, any)> -- plugins only
	TextDocumentDidClose: RBXScriptSignal<(ScriptDocument)> -- plugins only
	TextDocumentDidOpen: RBXScriptSignal<(ScriptDocument)> -- plugins only
	function UpdateSourceAsync(self, script: LuaSourceContainer, callback: (...any) -> ...any) -- plugins only
end
declare extern type ScriptProfilerService extends Instance with
	function ClientRequestData(self, player: Player) -- plugins only
	function ClientStart(self, player: Player, frequency: number?) -- plugins only
	function ClientStop(self, player: Player) -- plugins only
	function DeserializeJSON(self, jsonString: string?): { [string]: any } -- plugins only
	OnNewData: RBXScriptSignal<(Player, string)> -- plugins only
	function ServerRequestData(self) -- plugins only
	function ServerStart(self, frequency: number?) -- plugins only
	function ServerStop(self) -- plugins only
end
declare extern type ScriptRegistrationService extends Instance with
end
declare extern type ScriptRuntime extends Instance with
end
declare extern type ScriptScannerService extends Instance with
end
declare extern type ScriptService extends Instance with
end
declare extern type ScrollingFrame extends GuiObject with
	AbsoluteCanvasSize: Vector2
	AbsoluteWindowSize: Vector2
	AutomaticCanvasSize: EnumAutomaticSize
	BottomImage: ContentId
	BottomImageContent: Content
	CanvasPosition: Vector2
	CanvasSize: UDim2
	ElasticBehavior: EnumElasticBehavior
	function GetScrollVelocity(self): Vector2
	HorizontalScrollBarInset: EnumScrollBarInset
	MidImage: ContentId
	MidImageContent: Content
	function ResetScrollVelocity(self)
	ScrollBarImageColor3: Color3
	ScrollBarImageTransparency: number
	ScrollBarThickness: number
	ScrollingDirection: EnumScrollingDirection
	ScrollingEnabled: boolean
	TopImage: ContentId
	TopImageContent: Content
	VerticalScrollBarInset: EnumScrollBarInset
	VerticalScrollBarPosition: EnumVerticalScrollBarPosition
end
declare extern type Seat extends Part with
	Disabled: boolean
	Occupant: Humanoid?
	RemoteCreateSeatWeld: RBXScriptSignal<(Instance)>
	RemoteDestroySeatWeld: RBXScriptSignal<()>
	function Sit(self, humanoid: Humanoid?)
end
declare extern type Secret with
	function AddPrefix(self, prefix: string): Secret
	function AddSuffix(self, suffix: string): Secret
end
declare extern type SecurityCapabilities with
	function Add(self, ...: EnumSecurityCapability | SecurityCapabilities): SecurityCapabilities
	function Contains(self, ...: EnumSecurityCapability | SecurityCapabilities): boolean
	function Remove(self, ...: EnumSecurityCapability | SecurityCapabilities): SecurityCapabilities
end
declare extern type Selection extends Instance with
	function Add(self, instancesToAdd: { read Instance }) -- plugins only
	function Get(self): { Instance } -- plugins only
	function Remove(self, instancesToRemove: { read Instance }) -- plugins only
	SelectionChanged: RBXScriptSignal<()>
	SelectionThickness: number
	function Set(self, selection: { read Instance }) -- plugins only
end
declare extern type SelectionBox extends InstanceAdornment with
	LineThickness: number
	SurfaceColor: BrickColor -- deprecated
	SurfaceColor3: Color3
	SurfaceTransparency: number
end
declare extern type SelectionHighlightManager extends Instance with
end
declare extern type SelectionLasso extends GuiBase3d with
	read Humanoid: Humanoid
	write Humanoid: Humanoid?
end
declare extern type SelectionPartLasso extends SelectionLasso with
	read Part: BasePart
	write Part: BasePart?
end
declare extern type SelectionPointLasso extends SelectionLasso with
	Point: Vector3
end
declare extern type SelectionSphere extends PVAdornment with
	SurfaceColor: BrickColor -- deprecated
	SurfaceColor3: Color3
	SurfaceTransparency: number
end
declare extern type SelfViewConfiguration extends BaseCoreGuiConfiguration with
	Open: boolean
end
declare extern type SensorBase extends Instance with
	OnSensorOutputChanged: RBXScriptSignal<()>
	@deprecated function Sense(self)
	UpdateType: EnumSensorUpdateType
end
declare extern type SerializationService extends Instance with
	function DeserializeInstancesAsync(self, buffer: buffer): { Instance }
	function SerializeInstancesAsync(self, inputInstances: { read Instance }): buffer
end
declare extern type ServerReplicator extends NetworkReplicator with
end
declare extern type ServerScriptService extends Instance with
end
declare extern type ServerStorage extends Instance with
end
declare extern type ServiceProvider extends Instance with
	Close: RBXScriptSignal<()>
	function FindService(self, className: string): Instance?
	function GetService(self, className: string): Instance
	ServiceAdded: RBXScriptSignal<(Instance)>
	ServiceRemoving: RBXScriptSignal<(Instance)>
	@[deprecated { use = "GetService" }] function getService(self, className: string): Instance
	@[deprecated { use = "GetService" }] function service(self, className: string): Instance
end
declare extern type ServiceVisibilityService extends Instance with
end
declare extern type SessionCheckService extends Instance with
end
declare extern type SessionService extends Instance with
end
declare extern type SharedTableRegistry extends Instance with
	function GetSharedTable(self, name: string): SharedTable
	function SetSharedTable(self, name: string, st: SharedTable?)
end
declare extern type Shirt extends Clothing with
	ShirtTemplate: ContentId
	ShirtTemplateContent: Content
end
declare extern type ShirtGraphic extends CharacterAppearance with
	Color3: Color3
	Graphic: ContentId
	TextureContent: Content
end
declare extern type SkateboardController extends Controller with
	AxisChanged: RBXScriptSignal<(string)>
	Steer: number
	Throttle: number
end
declare extern type SkateboardPlatform extends Part with
	function ApplySpecificImpulse(self, impulseWorld: Vector3)
	read Controller: SkateboardController
	write Controller: SkateboardController?
	read ControllingHumanoid: Humanoid
	write ControllingHumanoid: Humanoid?
	Equipped: RBXScriptSignal<(Humanoid, SkateboardController)>
	MoveStateChanged: RBXScriptSignal<(EnumMoveState, EnumMoveState)>
	RemoteCreateMotor6D: RBXScriptSignal<(Instance)>
	RemoteDestroyMotor6D: RBXScriptSignal<()>
	Steer: number
	StickyWheels: boolean
	Throttle: number
	Unequipped: RBXScriptSignal<(Humanoid)>
end
declare extern type Skin extends CharacterAppearance with
	SkinColor: BrickColor
end
declare extern type Sky extends Instance with
	CelestialBodiesShown: boolean
	MoonAngularSize: number
	MoonTextureContent: Content
	MoonTextureId: ContentId
	SkyboxBackContent: Content
	SkyboxBk: ContentId
	SkyboxDn: ContentId
	SkyboxDownContent: Content
	SkyboxFrontContent: Content
	SkyboxFt: ContentId
	SkyboxLeftContent: Content
	SkyboxLf: ContentId
	SkyboxOrientation: Vector3
	SkyboxRightContent: Content
	SkyboxRt: ContentId
	SkyboxUp: ContentId
	SkyboxUpContent: Content
	StarCount: number
	SunAngularSize: number
	SunTextureContent: Content
	SunTextureId: ContentId
end
declare extern type SlidingBallConstraint extends Constraint with
	ActuatorType: EnumActuatorType
	CurrentPosition: number
	LimitsEnabled: boolean
	LinearResponsiveness: number
	LowerLimit: number
	MotorMaxAcceleration: number
	MotorMaxForce: number
	Restitution: number
	ServoMaxForce: number
	Size: number
	SoftlockServoUponReachingTarget: boolean -- deprecated
	Speed: number
	TargetPosition: number
	UpperLimit: number
	Velocity: number
end
declare extern type SlimAnimationDataEntity extends Instance with
end
declare extern type SlimAnimationReplicationService extends Instance with
end
declare extern type SlimContentProvider extends CacheableContentProvider with
end
declare extern type SlimDebugSettings extends Instance with
end
declare extern type SlimReplicationService extends Instance with
end
declare extern type SlimService extends Instance with
end
declare extern type Smoke extends Instance with
	Color: Color3
	Enabled: boolean
	LocalTransparencyModifier: number
	Opacity: number
	RiseVelocity: number
	Size: number
	TimeScale: number
end
declare extern type SmoothVoxelsUpgraderService extends Instance with
end
declare extern type Snap extends JointInstance with
end
declare extern type SocialService extends Instance with
	CallInviteStateChanged: RBXScriptSignal<(Player, EnumInviteState)>
	function CanSendCallInviteAsync(self, player: Instance): boolean
	function CanSendGameInviteAsync(self, player: Player, recipient: (User | number)?): boolean
	GameInvitePromptClosed: RBXScriptSignal<(Player, { number })>
	function GetEventRsvpStatusAsync(self, eventId: string): EnumRsvpStatus
	function GetExperienceEventAsync(self, eventId: string): { [string]: any }?
	function GetPartyAsync(self, partyId: string): { any }
	function GetPlayersByPartyId(self, partyId: string): { Instance }
	function GetUpcomingExperienceEventsAsync(self): { any }
	function HideSelfView(self)
	read OnCallInviteInvoked: ((tag: string, callParticipantIds: { any }) -> Instance)
	write OnCallInviteInvoked: ((tag: string, callParticipantIds: { any }) -> Instance)?
	PhoneBookPromptClosed: RBXScriptSignal<(Player)>
	function PromptFeedbackSubmissionAsync(self, options: { [any]: any }?)
	function PromptGameInvite(self, player: Player, experienceInviteOptions: Instance?)
	@[deprecated { use = "PromptLinkSharingAsync" }] function PromptLinkSharing(self, player: Player, options: { [any]: any }?): ...any
	function PromptLinkSharingAsync(self, player: Player, options: { [any]: any }?): ...any
	function PromptPhoneBook(self, player: Instance, tag: string)
	function PromptRsvpToEventAsync(self, eventId: string): EnumRsvpStatus
	ShareSheetClosed: RBXScriptSignal<(Player)>
	function ShowSelfView(self, selfViewPosition: EnumSelfViewPosition?)
end
declare extern type SolidModelContentProvider extends CacheableContentProvider with
end
declare extern type Sound extends Instance with
	AcousticSimulationEnabled: boolean
	AudioContent: Content
	DidLoop: RBXScriptSignal<(string, number)>
	EmitterSize: number -- deprecated
	Ended: RBXScriptSignal<(string)>
	IsLoaded: boolean
	IsPaused: boolean
	IsPlaying: boolean
	Loaded: RBXScriptSignal<(string)>
	LoopRegion: NumberRange
	Looped: boolean
	MaxDistance: number -- deprecated
	MinDistance: number -- deprecated
	function Pause(self)
	Paused: RBXScriptSignal<(string)>
	Pitch: number -- deprecated
	function Play(self)
	PlayOnRemove: boolean
	PlaybackLoudness: number
	PlaybackRegion: NumberRange
	PlaybackRegionsEnabled: boolean
	PlaybackSpeed: number
	Played: RBXScriptSignal<(string)>
	Playing: boolean
	function Resume(self)
	Resumed: RBXScriptSignal<(string)>
	RollOffMaxDistance: number
	RollOffMinDistance: number
	RollOffMode: EnumRollOffMode
	SoundGroup: SoundGroup?
	SoundId: ContentId
	function Stop(self)
	Stopped: RBXScriptSignal<(string)>
	TimeLength: number
	TimePosition: number
	Volume: number
	isPlaying: boolean -- deprecated
	@[deprecated { use = "Pause" }] function pause(self)
	@[deprecated { use = "Play" }] function play(self)
	@[deprecated { use = "Stop" }] function stop(self)
end
declare extern type SoundEffect extends Instance with
	Enabled: boolean
	Priority: number
end
declare extern type SoundGroup extends Instance with
	Volume: number
end
declare extern type SoundService extends Instance with
	AcousticSimulationEnabled: boolean
	AmbientReverb: EnumReverbType
	CharacterSoundsUseNewApi: EnumRolloutState
	DefaultListenerLocation: EnumListenerLocation -- plugins only
	DiffractionEnabled: boolean
	DistanceFactor: number
	DopplerScale: number
	function GetListener(self): (EnumListenerType, (CFrame | BasePart)?)
	function GetMixerTime(self): number
	ListenerCFrame: CFrame
	read ListenerObject: Instance
	write ListenerObject: Instance?
	ListenerType: EnumListenerType
	OcclusionEnabled: boolean
	function OpenAttenuationCurveEditor(self, selectedCurveObjects: { read Instance }) -- plugins only
	function OpenDirectionalCurveEditor(self, selectedCurveObjects: { read Instance }) -- plugins only
	function PlayLocalSound(self, sound: Sound)
	RespectFilteringEnabled: boolean
	ReverbEnabled: boolean
	RolloffScale: number
	function SetInputDevice(self, nameOrInstance: any, guidOrPin: string)
	function SetListener(self, listenerType: EnumListenerType)
	function SetListener(self, listenerType: EnumListenerType, cframe: CFrame)
	function SetListener(self, listenerType: EnumListenerType, basePart: BasePart)
end
declare extern type SoundShimService extends Instance with
end
declare extern type Sparkles extends Instance with
	Color: Color3
	Enabled: boolean
	LocalTransparencyModifier: number
	SparkleColor: Color3
	TimeScale: number
end
declare extern type SpawnLocation extends Part with
	AllowTeamChangeOnTouch: boolean
	Duration: number
	Enabled: boolean
	Neutral: boolean
	TeamColor: BrickColor
end
declare extern type SpawnerService extends Instance with
end
declare extern type SpecialMesh extends FileMesh with
	MeshType: EnumMeshType
end
declare extern type SphereHandleAdornment extends HandleAdornment with
	Radius: number
	Shading: EnumAdornShading
end
declare extern type SpotLight extends Light with
	Angle: number
	Face: EnumNormalId
	Range: number
end
declare extern type SpringConstraint extends Constraint with
	Coils: number
	CurrentLength: number
	Damping: number
	FreeLength: number
	LimitsEnabled: boolean
	MaxForce: number
	MaxLength: number
	MinLength: number
	Radius: number
	Stiffness: number
	Thickness: number
end
declare extern type StackFrame extends Instance with
end
declare extern type StandalonePluginScripts extends Instance with
end
declare extern type StandardPages extends Pages with
end
declare extern type StandardQueue extends Instance with
	function BatchCommitAsync(self, group: string, messageIds: { read any })
	function PublishAsync(self, data: any, messageKey: string?)
	function SubscribeAsync(self, group: string, callback: (...any) -> ...any): RBXScriptConnection
end
declare extern type StartPageService extends Instance with
end
declare extern type StarterCharacterScripts extends StarterPlayerScripts with
end
declare extern type StarterGear extends Instance with
end
declare extern type StarterGui extends BasePlayerGui with
	function GetCore(self, parameter: string): any
	function GetCoreGuiEnabled(self, coreGuiType: EnumCoreGuiType): boolean
	ProcessUserInput: boolean -- plugins only
	ResetPlayerGuiOnSpawn: boolean -- deprecated
	ScreenOrientation: EnumScreenOrientation
	function SetCore(self, parameter: string, option: any)
	function SetCoreGuiEnabled(self, coreGuiType: EnumCoreGuiType, enabled: boolean)
	ShowDevelopmentGui: boolean
end
declare extern type StarterPack extends Instance with
end
declare extern type StarterPlayer extends Instance with
	AllowCustomAnimations: boolean
	AutoJumpEnabled: boolean
	CameraMaxZoomDistance: number
	CameraMinZoomDistance: number
	CameraMode: EnumCameraMode
	CharacterBreakJointsOnDeath: boolean
	CharacterJumpHeight: number
	CharacterJumpPower: number
	CharacterMaxSlopeAngle: number
	CharacterUseJumpPower: boolean
	CharacterWalkSpeed: number
	ClassicDeath: boolean
	DevCameraOcclusionMode: EnumDevCameraOcclusionMode
	DevComputerCameraMovementMode: EnumDevComputerCameraMovementMode
	DevComputerMovementMode: EnumDevComputerMovementMode
	DevTouchCameraMovementMode: EnumDevTouchCameraMovementMode
	DevTouchMovementMode: EnumDevTouchMovementMode
	EnableMouseLockOption: boolean
	HealthDisplayDistance: number
	LoadCharacterAppearance: boolean
	LuaCharacterController: EnumCharacterControlMode
	NameDisplayDistance: number
	UserEmotesEnabled: boolean
end
declare extern type StarterPlayerScripts extends Instance with
end
declare extern type StartupMessageService extends Instance with
end
declare extern type StateMachineDefinition extends Instance with
end
declare extern type StateMachineTransitionDefinition extends Instance with
	read From: Instance
	write From: Instance?
	Priority: number
	read To: Instance
	write To: Instance?
end
declare extern type Stats extends Instance with
	ContactsCount: number
	DataReceiveKbps: number
	DataSendKbps: number
	FrameTime: number
	function GetHarmonyQualityLevel(self): number
	function GetMemoryCategoryNames(self): { any }
	function GetMemoryUsageMbAllCategories(self): { any }
	function GetMemoryUsageMbForTag(self, tag: EnumDeveloperMemoryTag): number
	function GetTotalMemoryUsageMb(self): number
	HeartbeatTime: number
	HeartbeatTimeMs: number -- deprecated
	InstanceCount: number
	MemoryTrackingEnabled: boolean
	MovingPrimitivesCount: number
	PhysicsReceiveKbps: number
	PhysicsSendKbps: number
	PhysicsStepTime: number
	PhysicsStepTimeMs: number -- deprecated
	PrimitivesCount: number
	RenderCPUFrameTime: number
	RenderGPUFrameTime: number
	function ResetHarmonyMemoryTarget(self)
	SceneDrawcallCount: number
	SceneTriangleCount: number
	function SetHarmonyMemoryTarget(self, targetMB: number)
	ShadowsDrawcallCount: number
	ShadowsTriangleCount: number
	UI2DDrawcallCount: number
	UI2DTriangleCount: number
	UI3DDrawcallCount: number
	UI3DTriangleCount: number
end
declare extern type StatsItem extends Instance with
	DisplayName: string -- plugins only
	function GetValue(self): number -- plugins only
	function GetValueString(self): string -- plugins only
end
declare extern type Status extends Model with
end
declare extern type StopWatchReporter extends Instance with
end
declare extern type StringValue extends ValueBase with
	Changed: RBXScriptSignal<(string)>
	Value: string
end
declare extern type Studio extends Instance with
	["\"TODO\" Color"]: Color3
	["\"function\" Color"]: Color3
	["\"local\" Color"]: Color3
	["\"nil\" Color"]: Color3
	["\"self\" Color"]: Color3
	ActionOnStopSync: EnumActionOnStopSync -- plugins only
	["Active Color"]: Color3 -- plugins only
	["Active Hover Over Color"]: Color3 -- plugins only
	["Always Save Script Changes"]: boolean -- plugins only
	["Animate Hover Over"]: boolean -- plugins only
	["Animation Skeleton Scale"]: number -- plugins only
	["Animation Skeleton Transparency"]: number -- plugins only
	["Auto Clean Empty Line"]: boolean -- plugins only
	["Auto Closing Brackets"]: boolean -- plugins only
	["Auto Closing Quotes"]: boolean -- plugins only
	["Auto Delete Closing Brackets and Quotes"]: boolean -- plugins only
	["Auto Indent Rule"]: EnumAutoIndentRule -- plugins only
	["Auto-Recovery Enabled"]: boolean -- plugins only
	["Auto-Recovery Interval (Minutes)"]: number -- plugins only
	["Background Color"]: Color3 -- plugins only
	["Basic Objects Display Mode"]: EnumListDisplayMode -- plugins only
	["Bool Color"]: Color3 -- plugins only
	["Bracket Color"]: Color3 -- plugins only
	["Built-in Function Color"]: Color3 -- plugins only
	["Camera Mouse Wheel Speed"]: number -- plugins only
	["Camera Shift Speed"]: number -- plugins only
	["Camera Speed"]: number -- plugins only
	["Camera Zoom to Mouse Position"]: boolean -- plugins only
	["Clear Output On Start"]: boolean -- plugins only
	CommandBarLocalState: boolean -- plugins only
	["Comment Color"]: Color3 -- plugins only
	["Current Line Highlight Color"]: Color3 -- plugins only
	["Debugger Current Line Color"]: Color3 -- plugins only
	["Debugger Error Line Color"]: Color3 -- plugins only
	DeprecatedObjectsShown: boolean -- plugins only
	["Enable Autocomplete"]: boolean -- plugins only
	["Enable CoreScript Debugger"]: boolean -- plugins only
	["Enable Http Sandboxing"]: boolean -- plugins only
	["Enable Internal Beta Features"]: boolean -- plugins only
	["Enable Internal Features"]: boolean -- plugins only
	["Enable Temporary Tabs"]: boolean -- plugins only
	["Enable Temporary Tabs In Explorer"]: boolean -- plugins only
	["Error Color"]: Color3 -- plugins only
	["Find Selection Background Color"]: Color3 -- plugins only
	Font: QFont -- plugins only
	["Format On Paste"]: boolean -- plugins only
	["Format On Type"]: boolean -- plugins only
	["Function Name Color"]: Color3 -- plugins only
	function GetAvailableThemes(self): { any } -- plugins only
	["Highlight Current Line"]: boolean -- plugins only
	["Highlight Occurances"]: boolean -- plugins only
	HintColor: Color3 -- plugins only
	["Hover Animate Speed"]: EnumHoverAnimateSpeed -- plugins only
	["Hover Over Color"]: Color3 -- plugins only
	["Indent Using Spaces"]: boolean -- plugins only
	InformationColor: Color3 -- plugins only
	["Keyword Color"]: Color3 -- plugins only
	["Line Thickness"]: number -- plugins only
	LuaDebuggerEnabled: boolean -- plugins only
	LuaDebuggerEnabledAtStartup: boolean -- plugins only
	["Luau Keyword Color"]: Color3 -- plugins only
	["Matching Word Background Color"]: Color3 -- plugins only
	["Maximum Output Lines"]: number -- plugins only
	["Menu Item Background Color"]: Color3 -- plugins only
	["Method Color"]: Color3 -- plugins only
	["Number Color"]: Color3 -- plugins only
	["Only Play Audio from Window in Focus"]: boolean -- plugins only
	["Operator Color"]: Color3 -- plugins only
	["Output Font"]: QFont -- plugins only
	["Output Layout Mode"]: EnumOutputLayoutMode -- plugins only
	PermissionLevelShown: EnumPermissionLevelShown -- plugins only
	PluginDebuggingEnabled: boolean -- plugins only
	PluginsDir: QDir -- plugins only
	PreferredTextSize: EnumPreferredTextSize -- plugins only
	["Primary Text Color"]: Color3 -- plugins only
	["Property Color"]: Color3 -- plugins only
	["Respect Studio shortcuts when game has focus"]: boolean -- plugins only
	["Ruler Color"]: Color3 -- plugins only
	Rulers: string -- plugins only
	RuntimeUndoBehavior: EnumRuntimeUndoBehavior -- plugins only
	["Script Editor Color Preset"]: EnumStudioScriptEditorColorPresets -- plugins only
	["Script Editor Scrollbar Background Color"]: Color3 -- plugins only
	["Script Editor Scrollbar Handle Color"]: Color3 -- plugins only
	ScriptTimeoutLength: number -- plugins only
	["Scroll Past Last Line"]: boolean -- plugins only
	["Secondary Text Color"]: Color3 -- plugins only
	["Select Color"]: Color3 -- plugins only
	["Select/Hover Color"]: Color3 -- plugins only
	["Selected Menu Item Background Color"]: Color3 -- plugins only
	["Selected Text Color"]: Color3 -- plugins only
	["Selection Background Color"]: Color3 -- plugins only
	["Selection Color"]: Color3 -- plugins only
	["Set Pivot of Imported Parts"]: boolean -- plugins only
	["Show Animation Skeleton"]: boolean -- plugins only
	["Show Animation Skeleton Attachments"]: boolean -- plugins only
	["Show Animation Skeleton Axes"]: boolean -- plugins only
	["Show Animation Skeleton Rotations"]: boolean -- plugins only
	["Show Animation Skeleton Text"]: boolean -- plugins only
	["Show Core GUI in Explorer while Playing"]: boolean -- plugins only
	["Show Diagnostics Bar"]: boolean -- plugins only
	["Show FileSyncService"]: boolean -- plugins only
	["Show Hidden Objects in Explorer"]: boolean -- plugins only
	["Show Hover Over"]: boolean -- plugins only
	["Show Navigation Mesh"]: boolean -- plugins only
	["Show Plugin GUI Service in Explorer"]: boolean -- plugins only
	["Show Whitespace"]: boolean -- plugins only
	["Show plus button on hover in Explorer"]: boolean -- plugins only
	["Skip Closing Brackets and Quotes"]: boolean -- plugins only
	["String Color"]: Color3 -- plugins only
	["Tab Width"]: number -- plugins only
	["Text Color"]: Color3 -- plugins only
	["Text Wrapping"]: boolean -- plugins only
	Theme: StudioTheme -- plugins only
	ThemeChanged: RBXScriptSignal<()> -- plugins only
	TypeColor: Color3 -- plugins only
	["UI Theme"]: EnumUITheme -- deprecated, plugins only
	["Warning Color"]: Color3 -- plugins only
	["Whitespace Color"]: Color3 -- plugins only
end
declare extern type StudioActionOverride extends Object with
end
declare extern type StudioAssetService extends Instance with
end
declare extern type StudioAttachment extends Instance with
	AutoHideParent: boolean
	IsArrowVisible: boolean
	Offset: Vector2
	SourceAnchorPoint: Vector2
	TargetAnchorPoint: Vector2
end
declare extern type StudioCallout extends Instance with
end
declare extern type StudioCameraService extends Instance with
end
declare extern type StudioCaptureService extends Instance with
	function CanCaptureScreenshot(self): boolean -- plugins only
	function CaptureScreenshot(self, screenshotOptions: { [any]: any }): StudioScreenshotCapture -- plugins only
	function RequestScreenshotPermissionAsync(self): boolean -- plugins only
end
declare extern type StudioData extends Instance with
end
declare extern type StudioDeviceEmulatorService extends Instance with
end
declare extern type StudioDeviceSimulatorService extends Instance with
	ConfigurationChanged: RBXScriptSignal<()> -- plugins only
	function CreateDeviceAsync(self, config: { [any]: any }): string -- plugins only
	function GetDeviceAsync(self): string -- plugins only
	function GetDeviceInfoAsync(self, deviceId: string): { [string]: any } -- plugins only
	function GetDeviceListAsync(self): { any } -- plugins only
	function GetOrientationAsync(self): EnumScreenOrientation -- plugins only
	function GetPixelDensityAsync(self): number -- plugins only
	function GetResolutionAsync(self): Vector2 -- plugins only
	function GetScalingModeAsync(self): EnumDeviceSimulatorScalingMode -- plugins only
	function RemoveDeviceAsync(self, deviceId: string) -- plugins only
	function SetDeviceAsync(self, deviceId: string) -- plugins only
	function SetOrientationAsync(self, orientation: EnumScreenOrientation) -- plugins only
	function SetPixelDensityAsync(self, density: number) -- plugins only
	function SetResolutionAsync(self, width: number, height: number) -- plugins only
	function SetScalingModeAsync(self, mode: EnumDeviceSimulatorScalingMode) -- plugins only
	function StopSimulationAsync(self) -- plugins only
	function UpdateDeviceAsync(self, deviceId: string, config: { [any]: any }) -- plugins only
end
declare extern type StudioObjectBase extends Instance with
end
declare extern type StudioPublishService extends Instance with
end
declare extern type StudioScreenshotCapture extends Instance with
	BufferFormat: EnumStudioCaptureScreenshotFormat -- plugins only
	BufferStatus: EnumStudioCaptureBufferStatus -- plugins only
	function GetBuffer(self): buffer -- plugins only
	function GetErrors(self): { any } -- plugins only
	OriginalSize: Vector2 -- plugins only
	Position: Vector2 -- plugins only
	Resolution: Vector2 -- plugins only
	function ScaleAsync(self, strategy: EnumResamplerMode, newSize: Vector2): StudioScreenshotCapture -- plugins only
	UICaptureMode: EnumUICaptureMode -- plugins only
end
declare extern type StudioScriptDebugEventListener extends Instance with
end
declare extern type StudioSdkService extends Instance with
end
declare extern type StudioService extends Instance with
	read ActiveScript: Instance
	write ActiveScript: Instance?
	DraggerSolveConstraints: boolean
	DrawConstraintsOnTop: boolean -- deprecated
	function GetClassIcon(self, className: string): { [string]: any } -- plugins only
	function GetUserId(self): number -- plugins only
	function GizmoRaycast(self, origin: Vector3, direction: Vector3, raycastParams: RaycastParams?): RaycastResult? -- plugins only
	GridSize: number
	@[deprecated { use = "PromptImportFileAsync" }] function PromptImportFile(self, fileTypeFilter: { read string }?): File? -- plugins only
	function PromptImportFileAsync(self, fileTypeFilter: { read string }?): File? -- plugins only
	@[deprecated { use = "PromptImportFilesAsync" }] function PromptImportFiles(self, fileTypeFilter: { read string }?): { File } -- plugins only
	function PromptImportFilesAsync(self, fileTypeFilter: { read string }?): { File } -- plugins only
	RotateIncrement: number
	ShowConstraintDetails: boolean
	StudioLocaleId: string
	UseLocalSpace: boolean
end
declare extern type StudioTestService extends Instance with
	function AddPlayers(self, numPlayers: number)
	function CanLeaveTest(self): boolean
	EditModeActive: boolean -- plugins only
	function EndTest(self, value: any)
	function ExecuteMultiplayerTestAsync(self, numPlayers: number, args: any): ...any -- plugins only
	function ExecutePlayModeAsync(self, args: any): ...any -- plugins only
	function ExecuteRunModeAsync(self, args: any): ...any -- plugins only
	function GetTestArgs(self): ...any
	function LeaveTest(self)
end
declare extern type StudioTheme extends Instance with
	function GetColor(self, styleguideitem: EnumStudioStyleGuideColor, modifier: EnumStudioStyleGuideModifier?): Color3 -- plugins only
end
declare extern type StudioUserService extends Instance with
end
declare extern type StudioWidget extends StudioObjectBase with
end
declare extern type StudioWidgetsService extends Instance with
end
declare extern type StyleBase extends Instance with
	function GetStyleRules(self): { Instance }
	function InsertStyleRule(self, rule: StyleRule, priority: number?)
	function SetStyleRules(self, rules: { read Instance })
	StyleRulesChanged: RBXScriptSignal<()>
end
declare extern type StyleDerive extends Instance with
	Priority: number
	read StyleSheet: StyleSheet
	write StyleSheet: StyleSheet?
end
declare extern type StyleLink extends Instance with
	read StyleSheet: StyleSheet
	write StyleSheet: StyleSheet?
end
declare extern type StyleQuery extends Instance with
	function GetCondition(self, name: string): ...any
	function GetConditions(self): { [string]: any }
	IsActive: boolean
	function SetCondition(self, name: string, value: any)
	function SetConditions(self, conditions: { [any]: any })
end
declare extern type StyleRule extends StyleBase with
	function GetDefaultPropertyTransition(self): ...any
	function GetProperties(self): { [string]: any }
	function GetProperty(self, name: string): ...any
	function GetPropertyTransitions(self): { [string]: any }
	Priority: number
	Selector: string
	SelectorError: string
	function SetDefaultPropertyTransition(self, transitionParams: any)
	function SetProperties(self, styleProperties: { [any]: any })
	function SetProperty(self, name: string, value: any)
	function SetPropertyTransition(self, property: string, transitionParams: any)
	function SetPropertyTransitions(self, properties: { [any]: any })
end
declare extern type StyleSheet extends StyleBase with
	function GetDerives(self): { Instance }
	function SetDerives(self, derives: { read Instance })
end
declare extern type StylingService extends Instance with
end
declare extern type SunRaysEffect extends PostEffect with
	Intensity: number
	Spread: number
end
declare extern type SurfaceAppearance extends Instance with
	AlphaMode: EnumAlphaMode
	Color: Color3
	ColorMap: ContentId -- plugins only
	ColorMapContent: Content
	EmissiveMaskContent: Content
	EmissiveStrength: number
	EmissiveTint: Color3
	MetalnessMap: ContentId -- plugins only
	MetalnessMapContent: Content
	NormalMap: ContentId -- plugins only
	NormalMapContent: Content
	ResampleMode: EnumResamplerMode
	RoughnessMap: ContentId -- plugins only
	RoughnessMapContent: Content
end
declare extern type SurfaceGui extends SurfaceGuiBase with
	AlwaysOnTop: boolean
	Brightness: number
	CanvasSize: Vector2
	ClipsDescendants: boolean
	LightInfluence: number
	MaxDistance: number
	PixelsPerStud: number
	SizingMode: EnumSurfaceGuiSizingMode
	ToolPunchThroughDistance: number
	ZOffset: number
end
declare extern type SurfaceGuiBase extends LayerCollector with
	Active: boolean
	read Adornee: Instance
	write Adornee: Instance?
	Face: EnumNormalId
end
declare extern type SurfaceLight extends Light with
	Angle: number
	Face: EnumNormalId
	Range: number
end
declare extern type SurfaceSelection extends PartAdornment with
	TargetSurface: EnumNormalId
end
declare extern type SwimController extends ControllerBase with
	AccelerationTime: number
	PitchMaxTorque: number
	PitchSpeedFactor: number
	RollMaxTorque: number
	RollSpeedFactor: number
end
declare extern type SyncScriptBuilder extends ScriptBuilder with
	CompileTarget: EnumCompileTarget
	CoverageInfo: boolean
	DebugInfo: boolean
	PackAsSource: boolean
	RawBytecode: boolean -- deprecated
end
declare extern type SystemThemeService extends Instance with
end
declare extern type TaskScheduler extends Instance with
	SchedulerDutyCycle: number
	SchedulerRate: number
	ThreadPoolConfig: EnumThreadPoolConfig
	ThreadPoolSize: number
end
declare extern type Team extends Instance with
	AutoAssignable: boolean
	AutoColorCharacters: boolean -- deprecated
	function GetPlayers(self): { Player }
	PlayerAdded: RBXScriptSignal<(Player)>
	PlayerRemoved: RBXScriptSignal<(Player)>
	Score: number -- deprecated
	TeamColor: BrickColor
end
declare extern type TeamCreateData extends Instance with
end
declare extern type TeamCreatePublishService extends Instance with
end
declare extern type TeamCreateService extends Instance with
end
declare extern type Teams extends Instance with
	function GetTeams(self): { Team }
	@deprecated function RebalanceTeams(self)
end
declare extern type TelemetryService extends Instance with
end
declare extern type TeleportAsyncResult extends Instance with
	PrivateServerId: string
	ReservedServerAccessCode: string
end
declare extern type TeleportOptions extends Instance with
	function GetTeleportData(self): ...any
	ReservedServerAccessCode: string
	ReservedServerId: string
	ServerInstanceId: string
	function SetTeleportData(self, teleportData: any)
	ShouldReserveServer: boolean
	VipServerId: string
end
declare extern type TeleportService extends Instance with
	CustomizedTeleportUI: boolean -- deprecated
	function GetArrivingTeleportGui(self): ScreenGui?
	function GetLocalPlayerTeleportData(self): ...any
	function GetPlayerPlaceInstanceAsync(self, userId: User | number): (boolean, string, number, string)
	function GetTeleportSetting(self, setting: string): ...any
	LocalPlayerArrivedFromTeleport: RBXScriptSignal<(ScreenGui, any)>
	function PromptExperienceDetailsAsync(self, player: Player, universeId: number): EnumPromptExperienceDetailsResult
	@[deprecated { use = "ReserveServerAsync" }] function ReserveServer(self, placeId: number): (string, string)
	function ReserveServerAsync(self, placeId: number): ...any
	function SetTeleportGui(self, gui: Instance)
	function SetTeleportSetting(self, setting: string, value: TeleportData)
	function Teleport(self, placeId: number, player: Player?, data: TeleportData?, loadingScreen: Instance?)
	function TeleportAsync(self, placeId: number, players: { read Player }, options: TeleportOptions?): TeleportAsyncResult
	TeleportInitFailed: RBXScriptSignal<(Player, EnumTeleportResult, string, number, TeleportOptions)>
	@[deprecated { use = "TeleportAsync" }] function TeleportPartyAsync(self, placeId: number, players: { read Player }, data: TeleportData?, loadingScreen: Instance?): string
	@[deprecated { use = "TeleportAsync" }] function TeleportToPlaceInstance(self, placeId: number, instanceId: string, player: Player?, spawnName: string?, data: TeleportData?, loadingScreen: Instance?)
	@[deprecated { use = "TeleportAsync" }] function TeleportToPrivateServer(self, placeId: number, accessCode: string, players: { read Player }, spawnName: string?, data: TeleportData?, loadingScreen: Instance?)
	@[deprecated { use = "TeleportAsync" }] function TeleportToSpawnByName(self, placeId: number, spawnName: string, player: Player?, data: TeleportData?, loadingScreen: Instance?)
end
declare extern type TemporaryCageMeshProvider extends Instance with
end
declare extern type TemporaryScriptService extends Instance with
end
declare extern type Terrain extends BasePart with
	@deprecated function AutowedgeCell(self, x: number, y: number, z: number): boolean
	@deprecated function AutowedgeCells(self, region: Region3int16)
	function CellCenterToWorld(self, x: number, y: number, z: number): Vector3
	function CellCornerToWorld(self, x: number, y: number, z: number): Vector3
	function Clear(self)
	function ClearVoxelsAsync_beta(self, region: Region3, channelIds: { read any })
	@deprecated function ConvertToSmooth(self) -- plugins only
	function CopyRegion(self, region: Region3int16): TerrainRegion
	function CountCells(self): number
	function FillBall(self, center: Vector3, radius: number, material: EnumMaterial)
	function FillBlock(self, cframe: CFrame, size: Vector3, material: EnumMaterial)
	function FillCylinder(self, cframe: CFrame, height: number, radius: number, material: EnumMaterial)
	function FillRegion(self, region: Region3, resolution: number, material: EnumMaterial)
	function FillWedge(self, cframe: CFrame, size: Vector3, material: EnumMaterial)
	@deprecated function GetCell(self, x: number, y: number, z: number): ...any
	function GetMaterialColor(self, material: EnumMaterial): Color3
	function GetMaterialSlot(self, slotIndex: number): ...any
	@deprecated function GetWaterCell(self, x: number, y: number, z: number): ...any
	IsSmooth: boolean -- deprecated
	function IterateVoxelsAsync_beta(self, region: Region3, resolution: number, channelIds: { read any }): TerrainIterateOperation
	MaxExtents: Region3int16
	function ModifyVoxelsAsync_beta(self, region: Region3, resolution: number, channelIds: { read any }): TerrainModifyOperation
	function PasteRegion(self, region: TerrainRegion, corner: Vector3int16, pasteEmptyCells: boolean)
	function ReadVoxelChannels(self, region: Region3, resolution: number, channelIds: { read any }): { [string]: any }
	function ReadVoxels(self, region: Region3, resolution: number): (any, any)
	function ReadVoxelsAsync_beta(self, region: Region3, resolution: number, channelIds: { read any }): TerrainReadOperation
	function ReplaceMaterial(self, region: Region3, resolution: number, sourceMaterial: EnumMaterial, targetMaterial: EnumMaterial)
	function ResetMaterialSlot(self, slotIndex: number)
	@deprecated function SetCell(self, x: number, y: number, z: number, material: EnumCellMaterial, block: EnumCellBlock, orientation: EnumCellOrientation)
	@deprecated function SetCells(self, region: Region3int16, material: EnumCellMaterial, block: EnumCellBlock, orientation: EnumCellOrientation)
	function SetMaterialColor(self, material: EnumMaterial, value: Color3)
	function SetMaterialSlot(self, slotIndex: number, baseMaterial: EnumMaterial, materialVariant: string, color: Color3)
	@deprecated function SetWaterCell(self, x: number, y: number, z: number, force: EnumWaterForce, direction: EnumWaterDirection)
	WaterColor: Color3
	WaterReflectance: number
	WaterTransparency: number
	WaterWaveSize: number
	WaterWaveSpeed: number
	function WorldToCell(self, position: Vector3): Vector3
	function WorldToCellPreferEmpty(self, position: Vector3): Vector3
	function WorldToCellPreferSolid(self, position: Vector3): Vector3
	function WriteVoxelChannels(self, region: Region3, resolution: number, channels: { read SolidMaterial: EnumMaterial?, read SolidOccupancy: number?, read LiquidOccupancy: number?, read [string]: any })
	function WriteVoxels(self, region: Region3, resolution: number, materials: { read { read { read EnumMaterial } } }, occupancy: { read { read { read number } } })
	function WriteVoxelsAsync_beta(self, region: Region3, resolution: number, channelIds: { read any }): TerrainWriteOperation
end
declare extern type TerrainDetail extends Instance with
	ColorMap: ContentId -- plugins only
	ColorMapContent: Content -- plugins only
	EmissiveMaskContent: Content -- plugins only
	EmissiveStrength: number
	EmissiveTint: Color3
	Face: EnumTerrainFace
	MaterialPattern: EnumMaterialPattern
	MetalnessMap: ContentId -- plugins only
	MetalnessMapContent: Content -- plugins only
	NormalMap: ContentId -- plugins only
	NormalMapContent: Content -- plugins only
	RoughnessMap: ContentId -- plugins only
	RoughnessMapContent: Content -- plugins only
	StudsPerTile: number
end
declare extern type TerrainIterateOperation extends Object with
	function CommitBlock(self, block: { [any]: any }): RBXScriptSignal
	Ready: RBXScriptSignal<({ [string]: any })>
end
declare extern type TerrainModifyOperation extends Object with
	function CommitBlock(self, block: { [any]: any }): RBXScriptSignal
	Ready: RBXScriptSignal<({ [string]: any })>
end
declare extern type TerrainReadOperation extends Object with
	Ready: RBXScriptSignal<({ [string]: any })>
end
declare extern type TerrainRegion extends Instance with
	@deprecated function ConvertToSmooth(self) -- plugins only
	IsSmooth: boolean -- deprecated
	SizeInCells: Vector3
end
declare extern type TerrainWriteOperation extends Object with
	function CommitBlock(self, block: { [any]: any }): RBXScriptSignal
	function GetBlock(self): { [string]: any }
end
declare extern type TestCase extends Instance with
	function Assert(self, condition: boolean, message: string?, source: Instance?, line: number?)
	function AssertLegacy(self, condition: boolean, message: string?, source: Instance?, line: number?)
	function EndTest(self, message: string?, source: Instance?, line: number?)
	function Message(self, text: string, source: Instance?, line: number?)
	function Require(self, condition: boolean, message: string?, source: Instance?, line: number?)
	function RequireLegacy(self, condition: boolean, message: string?, source: Instance?, line: number?)
end
declare extern type TestService extends Instance with
	AutoRuns: boolean
	function CaptureScreenshotAsync(self, artifactName: string?, options: { [any]: any }?): ...any
	function Check(self, condition: boolean, description: string, source: Instance?, line: number?)
	function Checkpoint(self, text: string, source: Instance?, line: number?)
	Description: string
	function Done(self)
	Enabled: boolean
	function Error(self, description: string, source: Instance?, line: number?)
	ErrorCount: number
	ExecuteWithStudioRun: boolean
	function Fail(self, description: string, source: Instance?, line: number?)
	function FetchTestControlsAsync(self, category: string): ...any
	function GetTestControlSchema(self, providerName: string): { [string]: any }
	function GetTestControls(self, providerName: string): { [string]: any }
	Is30FpsThrottleEnabled: boolean -- deprecated
	IsPhysicsEnvironmentalThrottled: boolean
	IsSleepAllowed: boolean
	function Message(self, text: string, source: Instance?, line: number?)
	NumberOfPlayers: number
	function RegisterTest(self, testOptions: { [any]: any }): TestCase
	function RegisterTestLegacy(self, testOptions: { [any]: any }): TestCase
	function RequestValidationAsync(self, module: string, artifactName: string, options: any): ...any
	function Require(self, condition: boolean, description: string, source: Instance?, line: number?)
	function ResetTestControl(self, providerName: string, controlName: string)
	@[deprecated { use = "RunAsync" }] function Run(self) -- plugins only
	function RunAsync(self) -- plugins only
	function ScopeTime(self): { [string]: any }
	ServerCollectConditionalResult: RBXScriptSignal<(boolean, string, Instance, number)>
	ServerCollectResult: RBXScriptSignal<(string, Instance, number)>
	function SetTestControl(self, providerName: string, controlName: string, value: any)
	function SignalProfilingCapture(self, target: string?, options: { [any]: any }?)
	function SignalProfilingStart(self, target: string?, options: { [any]: any }?)
	function SignalProfilingStop(self, target: string?)
	SimulateSecondsLag: number
	function StartTestSession(self)
	function StartVideoCaptureAsync(self, artifactName: string?, options: { [any]: any }?): ...any
	function StopTestSession(self)
	function StopVideoCaptureAsync(self): ...any
	function TakeSnapshot(self, snapshotname: string, source: Instance?)
	TestCount: number
	ThrottlePhysicsToRealtime: boolean
	Timeout: number
	function Warn(self, condition: boolean, description: string, source: Instance?, line: number?)
	WarnCount: number
	function getTestSessionProviderStats(self, providerName: string): { [string]: any }
	function isFeatureEnabled(self, name: string): boolean
end
declare extern type TextBox extends GuiObject with
	function CaptureFocus(self)
	ClearTextOnFocus: boolean
	ContentText: string
	CursorPosition: number
	FocusLost: RBXScriptSignal<(boolean, InputObject)>
	Focused: RBXScriptSignal<()>
	Font: EnumFont
	FontFace: Font
	FontSize: EnumFontSize -- deprecated
	function IsFocused(self): boolean
	LineHeight: number
	MaxVisibleGraphemes: number
	MultiLine: boolean
	OpenTypeFeatures: string
	OpenTypeFeaturesError: string
	PlaceholderColor3: Color3
	PlaceholderText: string
	function ReleaseFocus(self, submitted: boolean?)
	ReturnPressedFromOnScreenKeyboard: RBXScriptSignal<()>
	RichText: boolean
	SelectionStart: number
	ShowNativeInput: boolean
	Text: string
	TextBounds: Vector2
	TextColor: BrickColor -- deprecated
	TextColor3: Color3
	TextDirection: EnumTextDirection
	TextEditable: boolean
	TextFits: boolean
	TextScaled: boolean
	TextSize: number
	TextStrokeColor3: Color3
	TextStrokeTransparency: number
	TextTransparency: number
	TextTruncate: EnumTextTruncate
	TextWrap: boolean -- deprecated
	TextWrapped: boolean
	TextXAlignment: EnumTextXAlignment
	TextYAlignment: EnumTextYAlignment
end
declare extern type TextBoxService extends Instance with
end
declare extern type TextButton extends GuiButton with
	ContentText: string
	Font: EnumFont
	FontFace: Font
	FontSize: EnumFontSize -- deprecated
	LineHeight: number
	LocalizedText: string
	MaxVisibleGraphemes: number
	OpenTypeFeatures: string
	OpenTypeFeaturesError: string
	RichText: boolean
	Text: string
	TextBounds: Vector2
	TextColor: BrickColor -- deprecated
	TextColor3: Color3
	TextDirection: EnumTextDirection
	TextFits: boolean
	TextScaled: boolean
	TextSize: number
	TextStrokeColor3: Color3
	TextStrokeTransparency: number
	TextTransparency: number
	TextTruncate: EnumTextTruncate
	TextWrap: boolean -- deprecated
	TextWrapped: boolean
	TextXAlignment: EnumTextXAlignment
	TextYAlignment: EnumTextYAlignment
end
declare extern type TextChannel extends Instance with
	AddPlayersOnJoin: boolean
	function AddUserAsync(self, userId: User | number): (TextSource?, boolean)
	read DirectChatRequester: Player
	write DirectChatRequester: Player?
	function DisplaySystemMessage(self, systemMessage: string, metadata: string?): TextChatMessage
	MessageReceived: RBXScriptSignal<(TextChatMessage)>
	read OnIncomingMessage: (message: TextChatMessage) -> TextChatMessageProperties
	write OnIncomingMessage: (message: TextChatMessage) -> TextChatMessageProperties?
	function SendAsync(self, message: string, metadata: string?): TextChatMessage
	function SetDirectChatRequester(self, requester: Player)
	ShouldDeliverCallback: (message: TextChatMessage, textSource: TextSource) -> boolean
end
declare extern type TextChannelWindow extends GuiObject with
	FontFace: Font
	read Target: TextChannel
	write Target: TextChannel?
	UseDefaultFont: boolean
end
declare extern type TextChatCommand extends Instance with
	AutocompleteVisible: boolean
	Enabled: boolean
	PrimaryAlias: string
	SecondaryAlias: string
	Triggered: RBXScriptSignal<(TextSource, string)>
end
declare extern type TextChatConfigurations extends Instance with
end
declare extern type TextChatMessage extends Instance with
	read BubbleChatMessageProperties: BubbleChatMessageProperties
	write BubbleChatMessageProperties: BubbleChatMessageProperties?
	read ChatWindowMessageProperties: ChatWindowMessageProperties
	write ChatWindowMessageProperties: ChatWindowMessageProperties?
	MessageId: string
	Metadata: string
	PrefixText: string
	Status: EnumTextChatMessageStatus
	Text: string
	read TextChannel: TextChannel
	write TextChannel: TextChannel?
	read TextSource: TextSource
	write TextSource: TextSource?
	Timestamp: DateTime
	Translation: string
end
declare extern type TextChatMessageProperties extends Instance with
	PrefixText: string
	Text: string
	Translation: string
end
declare extern type TextChatService extends Instance with
	BubbleChatConfiguration: BubbleChatConfiguration
	BubbleDisplayed: RBXScriptSignal<(Instance, TextChatMessage)>
	function CanUserChatAsync(self, userId: User | number): boolean
	function CanUsersChatAsync(self, userIdFrom: User | number, userIdTo: User | number): boolean
	function CanUsersDirectChatAsync(self, requesterUserId: User | number, userIds: { read any }): { any }
	ChannelTabsConfiguration: ChannelTabsConfiguration
	ChatInputBarConfiguration: ChatInputBarConfiguration
	ChatTranslationEnabled: boolean
	ChatVersion: EnumChatVersion
	ChatWindowConfiguration: ChatWindowConfiguration
	CreateDefaultCommands: boolean
	CreateDefaultTextChannels: boolean
	function DisplayBubble(self, partOrCharacter: Instance, message: string)
	function GetChatGroupsAsync(self, players: { read Instance }): { any }
	MessageReceived: RBXScriptSignal<(TextChatMessage)>
	read OnBubbleAdded: (message: TextChatMessage, adornee: Instance) -> BubbleChatMessageProperties
	write OnBubbleAdded: (message: TextChatMessage, adornee: Instance) -> BubbleChatMessageProperties?
	read OnChatWindowAdded: (message: TextChatMessage) -> ChatWindowMessageProperties
	write OnChatWindowAdded: (message: TextChatMessage) -> ChatWindowMessageProperties?
	read OnIncomingMessage: (message: TextChatMessage) -> TextChatMessageProperties
	write OnIncomingMessage: (message: TextChatMessage) -> TextChatMessageProperties?
	SendingMessage: RBXScriptSignal<(TextChatMessage)>
end
declare extern type TextDocument extends Instance with
	TextContent: Content
end
declare extern type TextFilterResult extends Instance with
	@deprecated function GetChatForUserAsync(self, toUserId: number): string
	function GetNonChatStringForBroadcastAsync(self): string
	function GetNonChatStringForUserAsync(self, toUserId: number): string
end
declare extern type TextFilterTranslatedResult extends Instance with
	function GetTranslationForLocale(self, locale: string): TextFilterResult
	function GetTranslations(self): { [string]: any }
	SourceLanguage: string
	read SourceText: TextFilterResult
	write SourceText: TextFilterResult?
end
declare extern type TextGenerator extends Instance with
	function GenerateTextAsync(self, request: { [any]: any }): { [string]: any }
	Seed: number
	SystemPrompt: string
	Temperature: number
	TopP: number
end
declare extern type TextLabel extends GuiLabel with
	ContentText: string
	Font: EnumFont
	FontFace: Font
	FontSize: EnumFontSize -- deprecated
	LineHeight: number
	LocalizedText: string
	MaxVisibleGraphemes: number
	OpenTypeFeatures: string
	OpenTypeFeaturesError: string
	RichText: boolean
	Text: string
	TextBounds: Vector2
	TextColor: BrickColor -- deprecated
	TextColor3: Color3
	TextDirection: EnumTextDirection
	TextFits: boolean
	TextScaled: boolean
	TextSize: number
	TextStrokeColor3: Color3
	TextStrokeTransparency: number
	TextTransparency: number
	TextTruncate: EnumTextTruncate
	TextWrap: boolean -- deprecated
	TextWrapped: boolean
	TextXAlignment: EnumTextXAlignment
	TextYAlignment: EnumTextYAlignment
end
declare extern type TextService extends Instance with
	function FilterAndTranslateStringAsync(self, stringToFilter: string, fromUserId: number, targetLocales: { read any }, textContext: EnumTextFilterContext?): TextFilterTranslatedResult
	function FilterStringAsync(self, stringToFilter: string, fromUserId: number, textContext: EnumTextFilterContext?): TextFilterResult
	function GetFamilyInfoAsync(self, assetId: ContentId): { [string]: any }
	function GetTextBoundsAsync(self, params: GetTextBoundsParams): Vector2
	function GetTextSize(self, string: string, fontSize: number, font: EnumFont, frameSize: Vector2): Vector2
	function GetTextSizeOffsetAsync(self, fontSize: number, font: Font): number
end
declare extern type TextSource extends Instance with
	CanSend: boolean
	UserId: number
end
declare extern type Texture extends Decal with
	OffsetStudsU: number
	OffsetStudsV: number
	StudsPerTileU: number
	StudsPerTileV: number
end
declare extern type TextureGenerationPartGroup extends Instance with
end
declare extern type TextureGenerationService extends Instance with
end
declare extern type TextureGenerationUnwrappingRequest extends Instance with
end
declare extern type ThirdPartyUserService extends Instance with
end
declare extern type ThreadState extends Instance with
end
declare extern type TimerService extends Instance with
end
declare extern type ToastNotificationService extends Instance with
end
declare extern type Tool extends BackpackItem with
	function Activate(self)
	Activated: RBXScriptSignal<()>
	CanBeDropped: boolean
	function Deactivate(self)
	Deactivated: RBXScriptSignal<()>
	Enabled: boolean
	Equipped: RBXScriptSignal<(Mouse)>
	Grip: CFrame
	GripForward: Vector3
	GripPos: Vector3
	GripRight: Vector3
	GripUp: Vector3
	ManualActivationOnly: boolean
	RequiresHandle: boolean
	ToolTip: string
	Unequipped: RBXScriptSignal<()>
end
declare extern type Torque extends Constraint with
	RelativeTo: EnumActuatorRelativeTo
	Torque: Vector3
end
declare extern type TorsionSpringConstraint extends Constraint with
	Coils: number
	CurrentAngle: number
	Damping: number
	LimitEnabled: boolean -- deprecated
	LimitsEnabled: boolean
	MaxAngle: number
	MaxTorque: number
	Radius: number
	Restitution: number
	Stiffness: number
end
declare extern type TotalCountTimeIntervalItem extends StatsItem with
end
declare extern type TouchInputService extends Instance with
end
declare extern type TouchTransmitter extends Instance with
end
declare extern type TraceRouteService extends Instance with
end
declare extern type TracerService extends Instance with
end
declare extern type TrackerLodController extends Instance with
	AudioMode: EnumTrackerLodFlagMode
	VideoExtrapolationMode: EnumTrackerExtrapolationFlagMode
	VideoLodMode: EnumTrackerLodValueMode
	VideoMode: EnumTrackerLodFlagMode
end
declare extern type TrackerStreamAnimation extends Instance with
end
declare extern type Trail extends Instance with
	Attachment0: Attachment?
	Attachment1: Attachment?
	Brightness: number
	function Clear(self)
	Color: ColorSequence
	Enabled: boolean
	FaceCamera: boolean
	Lifetime: number
	LightEmission: number
	LightInfluence: number
	LocalTransparencyModifier: number
	MaxLength: number
	MinLength: number
	OnClearRequested: RBXScriptSignal<()>
	Texture: ContentId
	TextureContent: Content
	TextureLength: number
	TextureMode: EnumTextureMode
	Transparency: NumberSequence
	WidthScale: NumberSequence
end
declare extern type Translator extends Instance with
	function FormatByKey(self, key: string, args: any): string
	LocaleId: string
	function Translate(self, context: Instance, text: string): string
end
declare extern type TremoloSoundEffect extends SoundEffect with
	Depth: number
	Duty: number
	Frequency: number
end
declare extern type TriangleMeshPart extends BasePart with
	CollisionFidelity: EnumCollisionFidelity
	CollisionPrecision: number
	FluidFidelity: EnumFluidFidelity
	MeshSize: Vector3
end
declare extern type TrussPart extends BasePart with
	Style: EnumStyle
end
declare extern type TutorialService extends Instance with
end
declare extern type Tween extends TweenBase with
	read Instance: Instance
	write Instance: Instance?
	TweenInfo: TweenInfo
end
declare extern type TweenBase extends Instance with
	function Cancel(self)
	Completed: RBXScriptSignal<(EnumPlaybackState)>
	function Pause(self)
	function Play(self)
	PlaybackState: EnumPlaybackState
end
declare extern type TweenInfo with
	DelayTime: number
	EasingDirection: EnumEasingDirection
	EasingStyle: EnumEasingStyle
	RepeatCount: number
	Reverses: boolean
	Time: number
end
declare extern type TweenService extends Instance with
	function Create(self, instance: Instance, tweenInfo: TweenInfo, propertyTable: { [string]: any }): Tween
	function GetValue(self, alpha: number, easingStyle: EnumEasingStyle, easingDirection: EnumEasingDirection): number
	function SmoothDamp<T, V>(self, current: T, target: T, velocity: V, smoothTime: number, maxSpeed: number?, dt: number?): (T, V)
end
declare extern type UDim with
	Offset: number
	Scale: number
	function __add(self, udim: UDim): UDim
	function __sub(self, udim: UDim): UDim
	function __unm(self): UDim
end
declare extern type UDim2 with
	Height: UDim
	function Lerp(self, goal: UDim2, alpha: number): UDim2
	Width: UDim
	X: UDim
	Y: UDim
	function __add(self, udim2: UDim2): UDim2
	function __sub(self, udim2: UDim2): UDim2
	function __unm(self): UDim2
end
declare extern type UGCAvatarService extends Instance with
end
declare extern type UGCValidationService extends Instance with
end
declare extern type UIAspectRatioConstraint extends UIConstraint with
	AspectRatio: number
	AspectType: EnumAspectType
	DominantAxis: EnumDominantAxis
end
declare extern type UIBase extends Instance with
end
declare extern type UIComponent extends UIBase with
end
declare extern type UIConstraint extends UIComponent with
end
declare extern type UICorner extends UIComponent with
	BottomLeftRadius: UDim
	BottomRightRadius: UDim
	CornerRadius: UDim
	TopLeftRadius: UDim
	TopRightRadius: UDim
end
declare extern type UIDragDetector extends UIComponent with
	ActivatedCursorIcon: ContentId
	ActivatedCursorIconContent: Content
	function AddConstraintFunction(self, priority: number, callback: (proposedPosition: UDim2, proposedRotation: number) -> (UDim2, number, EnumUIDragDetectorDragRelativity?, EnumUIDragDetectorDragSpace?)): RBXScriptConnection
	BoundingBehavior: EnumUIDragDetectorBoundingBehavior
	read BoundingUI: GuiBase2d
	write BoundingUI: GuiBase2d?
	CursorIcon: ContentId
	CursorIconContent: Content
	DragAxis: Vector2
	DragContinue: RBXScriptSignal<(Vector2)>
	DragEnd: RBXScriptSignal<(Vector2)>
	DragRelativity: EnumUIDragDetectorDragRelativity
	DragRotation: number
	DragSpace: EnumUIDragDetectorDragSpace
	DragStart: RBXScriptSignal<(Vector2)>
	DragStyle: EnumUIDragDetectorDragStyle
	DragUDim2: UDim2
	Enabled: boolean
	function GetReferencePosition(self): UDim2
	function GetReferenceRotation(self): number
	MaxDragAngle: number
	MaxDragTranslation: UDim2
	MinDragAngle: number
	MinDragTranslation: UDim2
	read ReferenceUIInstance: GuiObject
	write ReferenceUIInstance: GuiObject?
	ResponseStyle: EnumUIDragDetectorResponseStyle
	SelectionModeDragSpeed: UDim2
	SelectionModeRotateSpeed: number
	function SetDragStyleFunction(self, callback: (inputPosition: UDim2) -> UDim2?)
	UIDragSpeedAxisMapping: EnumUIDragSpeedAxisMapping
end
declare extern type UIDragDetectorService extends Instance with
end
declare extern type UIFlexItem extends UIComponent with
	FlexMode: EnumUIFlexMode
	GrowRatio: number
	ItemLineAlignment: EnumItemLineAlignment
	ShrinkRatio: number
end
declare extern type UIGradient extends UIComponent with
	Color: ColorSequence
	Enabled: boolean
	Offset: Vector2
	Rotation: number
	Scale: number
	TileMode: EnumGradientTileMode
	Transparency: NumberSequence
	Type: EnumGradientType
end
declare extern type UIGridLayout extends UIGridStyleLayout with
	AbsoluteCellCount: Vector2
	AbsoluteCellSize: Vector2
	CellPadding: UDim2
	CellSize: UDim2
	FillDirectionMaxCells: number
	StartCorner: EnumStartCorner
end
declare extern type UIGridStyleLayout extends UILayout with
	AbsoluteContentSize: Vector2
	@deprecated function ApplyLayout(self)
	FillDirection: EnumFillDirection
	HorizontalAlignment: EnumHorizontalAlignment
	@deprecated function SetCustomSortFunction(self, callback: ((...any) -> ...any)?)
	SortOrder: EnumSortOrder
	VerticalAlignment: EnumVerticalAlignment
end
declare extern type UILayout extends UIComponent with
end
declare extern type UIListLayout extends UIGridStyleLayout with
	HorizontalFlex: EnumUIFlexAlignment
	ItemLineAlignment: EnumItemLineAlignment
	Padding: UDim
	VerticalFlex: EnumUIFlexAlignment
	Wraps: boolean
end
declare extern type UIPadding extends UIComponent with
	PaddingBottom: UDim
	PaddingLeft: UDim
	PaddingRight: UDim
	PaddingTop: UDim
end
declare extern type UIPageLayout extends UIGridStyleLayout with
	Animated: boolean
	Circular: boolean
	read CurrentPage: GuiObject
	write CurrentPage: GuiObject?
	EasingDirection: EnumEasingDirection
	EasingStyle: EnumEasingStyle
	GamepadInputEnabled: boolean
	function JumpTo(self, page: Instance)
	function JumpToIndex(self, index: number)
	function Next(self)
	Padding: UDim
	PageEnter: RBXScriptSignal<(GuiObject)>
	PageLeave: RBXScriptSignal<(GuiObject)>
	function Previous(self)
	ScrollWheelInputEnabled: boolean
	Stopped: RBXScriptSignal<(GuiObject)>
	TouchInputEnabled: boolean
	TweenTime: number
end
declare extern type UIScale extends UIComponent with
	Scale: number
end
declare extern type UIShadow extends UIComponent with
	BlurRadius: UDim
	Color: Color3
	Enabled: boolean
	Inset: boolean
	Mode: EnumApplyShadowMode
	Offset: UDim2
	ShowBehindParent: boolean
	Spread: UDim2
	Transparency: number
	ZIndex: number
end
declare extern type UISizeConstraint extends UIConstraint with
	MaxSize: Vector2
	MinSize: Vector2
end
declare extern type UIStroke extends UIComponent with
	ApplyStrokeMode: EnumApplyStrokeMode
	BorderOffset: UDim
	BorderStrokePosition: EnumBorderStrokePosition
	Color: Color3
	Enabled: boolean
	LineJoinMode: EnumLineJoinMode
	StrokeSizingMode: EnumStrokeSizingMode
	Thickness: number
	Transparency: number
	ZIndex: number
end
declare extern type UITableLayout extends UIGridStyleLayout with
	FillEmptySpaceColumns: boolean
	FillEmptySpaceRows: boolean
	MajorAxis: EnumTableMajorAxis
	Padding: UDim2
end
declare extern type UITextSizeConstraint extends UIConstraint with
	MaxTextSize: number
	MinTextSize: number
end
declare extern type UnionOperation extends PartOperation with
end
declare extern type UniqueIdLookupService extends Instance with
	function GetOrCreateUniqueIdRemoteCommand(self, instance: Instance): string
end
declare extern type UniversalConstraint extends Constraint with
	LimitsEnabled: boolean
	MaxAngle: number
	Radius: number
	Restitution: number
end
declare extern type UnreliableRemoteEvent extends BaseRemoteEvent with
	function FireAllClients(self, ...: any)
	function FireClient(self, player: Player, ...: any)
	function FireServer(self, ...: any)
	OnClientEvent: RBXScriptSignal
	OnServerEvent: RBXScriptSignal<(Player, ...any)>
end
declare extern type UnvalidatedAssetService extends Instance with
end
declare extern type User with
	DomainId: number
	DomainType: EnumDomainType
	Id: number
	function ToString(self): string
end
declare extern type UserGameSettings extends Instance with
	ComputerCameraMovementMode: EnumComputerCameraMovementMode
	ComputerMovementMode: EnumComputerMovementMode
	ControlMode: EnumControlMode
	FullscreenChanged: RBXScriptSignal<(boolean)>
	GamepadCameraSensitivity: number
	function GetCameraYInvertValue(self): number
	function GetOnboardingCompleted(self, onboardingId: string): boolean
	function InFullScreen(self): boolean
	function InStudioMode(self): boolean
	MouseSensitivity: number
	RCCProfilerRecordFrameRate: number
	RCCProfilerRecordTimeFrame: number
	RotationType: EnumRotationType
	SavedQualityLevel: EnumSavedQualitySetting
	function SetCameraYInvertVisible(self)
	function SetGamepadCameraSensitivityVisible(self)
	function SetOnboardingCompleted(self, onboardingId: string)
	StudioModeChanged: RBXScriptSignal<(boolean)>
	TouchCameraMovementMode: EnumTouchCameraMovementMode
	TouchMovementMode: EnumTouchMovementMode
	VRSmoothRotationEnabled: boolean
	VignetteEnabled: boolean
end
declare extern type UserInputService extends Instance with
	AccelerometerEnabled: boolean
	function CreateVirtualInput(self): Object
	DeviceAccelerationChanged: RBXScriptSignal<(InputObject)>
	DeviceGravityChanged: RBXScriptSignal<(InputObject)>
	DeviceRotationChanged: RBXScriptSignal<(InputObject, CFrame)>
	GamepadConnected: RBXScriptSignal<(EnumUserInputType)>
	GamepadDisconnected: RBXScriptSignal<(EnumUserInputType)>
	GamepadEnabled: boolean
	function GamepadSupports(self, gamepadNum: EnumUserInputType, gamepadKeyCode: EnumKeyCode): boolean
	function GetConnectedGamepads(self): { EnumUserInputType }
	function GetDeviceAcceleration(self): InputObject
	function GetDeviceGravity(self): InputObject
	function GetDeviceRotation(self): (InputObject, CFrame)
	function GetFocusedTextBox(self): TextBox?
	function GetGamepadConnected(self, gamepadNum: EnumUserInputType): boolean
	function GetGamepadState(self, gamepadNum: EnumUserInputType): { InputObject }
	function GetImageForKeyCode(self, keyCode: EnumKeyCode): ContentId
	function GetKeysPressed(self): { InputObject }
	function GetLastInputType(self): EnumUserInputType
	function GetMouseButtonsPressed(self): { InputObject }
	function GetMouseDelta(self): Vector2
	function GetMouseLocation(self): Vector2
	function GetNavigationGamepads(self): { EnumUserInputType }
	function GetStringForKeyCode(self, keyCode: EnumKeyCode, format: EnumKeyCodeStringFormat?): string
	function GetSupportedGamepadKeyCodes(self, gamepadNum: EnumUserInputType): { EnumKeyCode }
	@deprecated function GetUserCFrame(self, type: EnumUserCFrame): CFrame
	GyroscopeEnabled: boolean
	InputBegan: RBXScriptSignal<(InputObject, boolean)>
	InputChanged: RBXScriptSignal<(InputObject, boolean)>
	InputEnded: RBXScriptSignal<(InputObject, boolean)>
	function IsGamepadButtonDown(self, gamepadNum: EnumUserInputType, gamepadKeyCode: EnumKeyCode): boolean
	function IsKeyDown(self, keyCode: EnumKeyCode): boolean
	function IsMouseButtonPressed(self, mouseButton: EnumUserInputType): boolean
	function IsNavigationGamepad(self, gamepadEnum: EnumUserInputType): boolean
	JumpRequest: RBXScriptSignal<()>
	KeyboardEnabled: boolean
	LastInputTypeChanged: RBXScriptSignal<(EnumUserInputType)>
	ModalEnabled: boolean -- deprecated
	MouseBehavior: EnumMouseBehavior
	MouseDeltaSensitivity: number
	MouseEnabled: boolean
	MouseIcon: ContentId
	MouseIconContent: Content
	MouseIconEnabled: boolean
	OnScreenKeyboardPosition: Vector2
	OnScreenKeyboardSize: Vector2
	OnScreenKeyboardVisible: boolean
	PointerAction: RBXScriptSignal<(number, Vector2, number, boolean)>
	PreferredInput: EnumPreferredInput
	function RecenterUserHeadCFrame(self)
	function SetNavigationGamepad(self, gamepadEnum: EnumUserInputType, enabled: boolean)
	TextBoxFocusReleased: RBXScriptSignal<(TextBox)>
	TextBoxFocused: RBXScriptSignal<(TextBox)>
	TouchDrag: RBXScriptSignal<(EnumSwipeDirection, number, boolean)>
	TouchEnabled: boolean
	TouchEnded: RBXScriptSignal<(InputObject, boolean)>
	TouchLongPress: RBXScriptSignal<({ Vector2 }, EnumUserInputState, boolean)>
	TouchMoved: RBXScriptSignal<(InputObject, boolean)>
	TouchPan: RBXScriptSignal<({ Vector2 }, Vector2, Vector2, EnumUserInputState, boolean)>
	TouchPinch: RBXScriptSignal<({ Vector2 }, number, number, EnumUserInputState, boolean)>
	TouchRotate: RBXScriptSignal<({ Vector2 }, number, number, EnumUserInputState, boolean)>
	TouchStarted: RBXScriptSignal<(InputObject, boolean)>
	TouchSwipe: RBXScriptSignal<(EnumSwipeDirection, number, boolean)>
	TouchTap: RBXScriptSignal<({ Vector2 }, boolean)>
	TouchTapInWorld: RBXScriptSignal<(Vector2, boolean)>
	UserCFrameChanged: RBXScriptSignal<(EnumUserCFrame, CFrame)> -- deprecated
	UserHeadCFrame: CFrame -- deprecated
	VREnabled: boolean
	WindowFocusReleased: RBXScriptSignal<()>
	WindowFocused: RBXScriptSignal<()>
end
declare extern type UserService extends Instance with
	function GetUserFromGlobalUserIdAsync(self, userId: User | number): User
	function GetUserInfosByUserIdsAsync(self, userIds: { read number }): { UserInfo }
end
declare extern type UserSettings extends GenericSettings with
	GameSettings: UserGameSettings
	function IsUserFeatureEnabled(self, name: string): boolean
	function Reset(self)
end
declare extern type UserStorageService extends LocalStorageService with
end
declare extern type VRService extends Instance with
	AutomaticScaling: EnumVRScaling
	AvatarGestures: boolean
	ControllerModels: EnumVRControllerModelMode
	FadeOutViewOnCollision: boolean
	function GetTouchpadMode(self, pad: EnumVRTouchpad): EnumVRTouchpadMode
	function GetUserCFrame(self, type: EnumUserCFrame): CFrame
	function GetUserCFrameEnabled(self, type: EnumUserCFrame): boolean
	GuiInputUserCFrame: EnumUserCFrame
	LaserPointer: EnumVRLaserPointerMode
	NavigationRequested: RBXScriptSignal<(CFrame, EnumUserCFrame)>
	function RecenterUserHeadCFrame(self)
	function RequestNavigation(self, cframe: CFrame, inputUserCFrame: EnumUserCFrame)
	function SetTouchpadMode(self, pad: EnumVRTouchpad, mode: EnumVRTouchpadMode)
	ThirdPersonFollowCamEnabled: boolean
	TouchpadModeChanged: RBXScriptSignal<(EnumVRTouchpad, EnumVRTouchpadMode)>
	UserCFrameChanged: RBXScriptSignal<(EnumUserCFrame, CFrame)>
	UserCFrameEnabled: RBXScriptSignal<(EnumUserCFrame, boolean)>
	VREnabled: boolean
end
declare extern type VRStatusService extends Instance with
end
declare extern type ValueBase extends Instance with
	Changed: RBXScriptSignal<(any)>
	Value: any
end
declare extern type ValueCurve extends Instance with
	function GetKeyAtIndex(self, index: number): ValueCurveKey
	function GetKeyIndicesAtTime(self, time: number): { any }
	function GetKeys(self): { any }
	function GetValueAtTime(self, time: number): any
	function InsertKey(self, key: ValueCurveKey): { any }
	function InsertKeyValue(self, time: number, value: any, keyInterpolationMode: EnumKeyInterpolationMode?): { any }
	Length: number
	function RemoveKeyAtIndex(self, startingIndex: number, count: number?): number
	function SetKeys(self, keys: { read any }): number
	ValueType: string
end
declare extern type ValueCurveKey with
	Interpolation: EnumKeyInterpolationMode
	LeftTangent: number
	RightTangent: number
	Time: number
	Value: any
end
declare extern type Vector2 with
	function Abs(self): Vector2
	function Angle(self, other: Vector2, isSigned: boolean?): number
	function Ceil(self): Vector2
	function Cross(self, other: Vector2): number
	function Dot(self, other: Vector2): number
	function Floor(self): Vector2
	function FuzzyEq(self, other: Vector2, epsilon: number?): boolean
	function Lerp(self, goal: Vector2, alpha: number): Vector2
	Magnitude: number
	function Max(self, ...: Vector2): Vector2
	function Min(self, ...: Vector2): Vector2
	function Sign(self): Vector2
	Unit: Vector2
	X: number
	Y: number
	function __add(self, v2: Vector2): Vector2
	function __div(self, other: Vector2 | number): Vector2
	function __idiv(self, other: Vector2 | number): Vector2
	function __mul(self, other: Vector2 | number): Vector2
	function __sub(self, v2: Vector2): Vector2
	function __unm(self): Vector2
	@[deprecated { use = "Lerp" }] function lerp(self, goal: Vector2, alpha: number): Vector2
	magnitude: number -- deprecated
	unit: Vector2 -- deprecated
	x: number -- deprecated
	y: number -- deprecated
end
declare extern type Vector2int16 with
	X: number
	Y: number
	function __add(self, v2: Vector2int16): Vector2int16
	function __div(self, other: Vector2int16 | number): Vector2int16
	function __mul(self, other: Vector2int16 | number): Vector2int16
	function __sub(self, v2: Vector2int16): Vector2int16
	function __unm(self): Vector2int16
end
declare extern type Vector3 with
	function Abs(self): Vector3
	function Angle(self, other: Vector3, axis: Vector3?): number
	function Ceil(self): Vector3
	function Cross(self, other: Vector3): Vector3
	function Dot(self, other: Vector3): number
	function Floor(self): Vector3
	function FuzzyEq(self, other: Vector3, epsilon: number?): boolean
	function Lerp(self, goal: Vector3, alpha: number): Vector3
	Magnitude: number
	function Max(self, ...: Vector3): Vector3
	function Min(self, ...: Vector3): Vector3
	function Sign(self): Vector3
	Unit: Vector3
	X: number
	Y: number
	Z: number
	function __add(self, v3: Vector3): Vector3
	function __div(self, other: Vector3 | number): Vector3
	function __idiv(self, other: Vector3 | number): Vector3
	function __mul(self, other: Vector3 | number): Vector3
	function __sub(self, v3: Vector3): Vector3
	function __unm(self): Vector3
	@[deprecated { use = "Lerp" }] function lerp(self, goal: Vector3, alpha: number): Vector3
	magnitude: number -- deprecated
	unit: Vector3 -- deprecated
	x: number -- deprecated
	y: number -- deprecated
	z: number -- deprecated
end
declare extern type Vector3Curve extends Instance with
	function GetValueAtTime(self, time: number): { number? }
	function X(self): FloatCurve
	function Y(self): FloatCurve
	function Z(self): FloatCurve
end
declare extern type Vector3Value extends ValueBase with
	Changed: RBXScriptSignal<(Vector3)>
	Value: Vector3
end
declare extern type Vector3int16 with
	X: number
	Y: number
	Z: number
	function __add(self, v3: Vector3int16): Vector3int16
	function __div(self, other: Vector3int16 | number): Vector3int16
	function __mul(self, other: Vector3int16 | number): Vector3int16
	function __sub(self, v3: Vector3int16): Vector3int16
	function __unm(self): Vector3int16
end
declare extern type VectorForce extends Constraint with
	ApplyAtCenterOfMass: boolean
	Force: Vector3
	RelativeTo: EnumActuatorRelativeTo
end
declare extern type VehicleController extends Controller with
end
declare extern type VehicleSeat extends BasePart with
	AreHingesDetected: number
	Disabled: boolean
	HeadsUpDisplay: boolean
	MaxSpeed: number
	Occupant: Humanoid?
	RemoteCreateSeatWeld: RBXScriptSignal<(Instance)>
	RemoteDestroySeatWeld: RBXScriptSignal<()>
	function Sit(self, humanoid: Instance)
	Steer: number
	SteerFloat: number
	Throttle: number
	ThrottleFloat: number
	Torque: number
	TurnSpeed: number
end
declare extern type VelocityMotor extends JointInstance with
	CurrentAngle: number
	DesiredAngle: number
	read Hole: Hole
	write Hole: Hole?
	MaxVelocity: number
end
declare extern type VersionControlService extends Instance with
end
declare extern type VideoCapture extends Capture with
	TimeLength: number
end
declare extern type VideoCaptureService extends Instance with
end
declare extern type VideoDeviceInput extends Instance with
	Active: boolean
	CameraId: string
	CaptureQuality: EnumVideoDeviceCaptureQuality
	IsReady: boolean
end
declare extern type VideoDisplay extends GuiObject with
	function GetConnectedWires(self, pin: string): { Instance }
	function GetInputPins(self): { any }
	function GetOutputPins(self): { any }
	ResampleMode: EnumResamplerMode
	ScaleType: EnumScaleType
	TileSize: UDim2
	VideoColor3: Color3
	VideoRectOffset: Vector2
	VideoRectSize: Vector2
	VideoTransparency: number
	WiringChanged: RBXScriptSignal<(boolean, string, Wire, Instance)>
end
declare extern type VideoFrame extends GuiObject with
	DidLoop: RBXScriptSignal<(string)>
	Ended: RBXScriptSignal<(string)>
	InternalVideoUsage: EnumInternalVideoUsage
	IsLoaded: boolean
	Loaded: RBXScriptSignal<(string)>
	Looped: boolean
	MaximumResolution: EnumVideoSampleSize
	function Pause(self)
	Paused: RBXScriptSignal<(string)>
	function Play(self)
	Played: RBXScriptSignal<(string)>
	Playing: boolean
	Resolution: Vector2
	RollOffMaxDistance: number
	RollOffMinDistance: number
	RollOffMode: EnumRollOffMode
	TimeLength: number
	TimePosition: number
	Video: ContentId
	VideoContent: Content
	Volume: number
end
declare extern type VideoPlayer extends Instance with
	DidEnd: RBXScriptSignal<()>
	DidLoop: RBXScriptSignal<()>
	function GetConnectedWires(self, pin: string): { Instance }
	function GetInputPins(self): { any }
	function GetOutputPins(self): { any }
	InternalVideoUsage: EnumInternalVideoUsage
	IsLoaded: boolean
	IsPlaying: boolean
	function LoadAsync(self): EnumAssetFetchStatus
	Looping: boolean
	MaximumResolution: EnumVideoSampleSize
	function Pause(self)
	function Play(self)
	PlayFailed: RBXScriptSignal<(EnumAssetFetchStatus)>
	PlaybackSpeed: number
	Resolution: Vector2
	TimeLength: number
	TimePosition: number
	function Unload(self)
	VideoContent: Content
	Volume: number
	WiringChanged: RBXScriptSignal<(boolean, string, Wire, Instance)>
end
declare extern type VideoSampler extends Object with
	function GetSamplesAtTimesAsync(self, times: { read any }): { any }
	TimeLength: number
	VideoContent: Content
end
declare extern type VideoScreenCaptureService extends Instance with
end
declare extern type VideoService extends Instance with
	function CreateVideoSamplerAsync(self, content: Content, options: { [any]: any }?): VideoSampler
end
declare extern type ViewportCamera extends Camera with
end
declare extern type ViewportFrame extends GuiObject with
	Ambient: Color3
	read CurrentCamera: Camera
	write CurrentCamera: Camera?
	ImageColor3: Color3
	ImageTransparency: number
	LightColor: Color3
	LightDirection: Vector3
end
declare extern type VirtualInput extends Object with
	function SendKey(self, isPressed: boolean, keyCode: EnumKeyCode, isRepeatedKey: boolean?)
	function SendMouseButton(self, position: Vector2, button: EnumUserInputType, isDown: boolean, repeatCount: number?)
	function SendMouseDelta(self, positionDelta: Vector2)
	function SendMousePosition(self, position: Vector2)
	function SendPointerAction(self, position: Vector2, pointerAction: { [any]: any })
	function SendTextInput(self, text: string)
end
declare extern type VirtualInputManager extends Instance with
end
declare extern type VirtualUser extends Instance with
end
declare extern type VisibilityCheckDispatcher extends Instance with
end
declare extern type Visit extends Instance with
end
declare extern type VisualizationMode extends Instance with
end
declare extern type VisualizationModeCategory extends Instance with
end
declare extern type VisualizationModeService extends Instance with
end
declare extern type VoiceChatInternal extends Instance with
	@deprecated function GetAudioProcessingSettings(self): ...any
	@deprecated function GetMicDevices(self): ...any
	@deprecated function GetParticipants(self): { any }
	@deprecated function GetVoiceChatApiVersion(self): number
	@deprecated function GetVoiceChatAvailable(self): number
	@deprecated function IsPublishPaused(self): boolean
	@deprecated function IsSubscribePaused(self, userId: User | number): boolean
	function IsVoiceEnabledForUserIdAsync(self, userId: User | number): boolean
	@deprecated function JoinByGroupId(self, groupId: string, isMicMuted: boolean?): boolean
	@deprecated function JoinByGroupIdToken(self, groupId: string, isMicMuted: boolean, isRetry: boolean?): boolean
	@deprecated function Leave(self)
	@deprecated function PublishPause(self, paused: boolean): boolean
	@deprecated function SetMicDevice(self, micDeviceName: string, micDeviceGuid: string)
	StateChanged: RBXScriptSignal<(EnumVoiceChatState, EnumVoiceChatState)> -- deprecated
	@deprecated function SubscribePause(self, userId: User | number, paused: boolean): boolean
	@deprecated function SubscribePauseAll(self, paused: boolean): boolean
	VoiceChatState: EnumVoiceChatState -- deprecated
end
declare extern type VoiceChatService extends Instance with
	DefaultDistanceAttenuation: EnumVoiceChatDistanceAttenuationType -- plugins only
	EnableDefaultVoice: boolean -- plugins only
	function GetChatGroupsAsync(self, players: { read Instance }): { any }
	function IsVoiceEnabledForUserIdAsync(self, userId: User | number): boolean
	UseAudioApi: EnumAudioApiRollout -- plugins only
end
declare extern type VoxelBuffer extends Object with
end
declare extern type WebSocketClient extends Instance with
	function Close(self)
	Closed: RBXScriptSignal<()>
	ConnectionState: EnumWebSocketState
	MessageReceived: RBXScriptSignal<(string)>
	Opened: RBXScriptSignal<()>
	function Send(self, data: string)
end
declare extern type WebSocketService extends Instance with
	function CreateClient(self, uri: string): WebSocketClient
end
declare extern type WebStreamClient extends Object with
	function Close(self)
	Closed: RBXScriptSignal<()>
	ConnectionState: EnumWebStreamClientState
	Error: RBXScriptSignal<(number, string)>
	MessageReceived: RBXScriptSignal<(string)>
	Opened: RBXScriptSignal<(number, string)>
	function Send(self, data: string)
end
declare extern type WebViewService extends Instance with
end
declare extern type WedgePart extends FormFactorPart with
end
declare extern type Weld extends JointInstance with
end
declare extern type WeldConstraint extends Instance with
	Active: boolean
	Enabled: boolean
	read Part0: BasePart
	write Part0: BasePart?
	read Part1: BasePart
	write Part1: BasePart?
end
declare extern type WindowProtocolService extends Instance with
end
declare extern type Wire extends Instance with
	Connected: boolean
	read SourceInstance: Instance
	write SourceInstance: Instance?
	SourceName: string
	read TargetInstance: Instance
	write TargetInstance: Instance?
	TargetName: string
end
declare extern type WireframeHandleAdornment extends HandleAdornment with
	function AddLine(self, from: Vector3, to: Vector3)
	function AddLines(self, points: { read any })
	function AddPath(self, points: { read any }, loop: boolean)
	function AddText(self, point: Vector3, text: string, size: number?)
	function Clear(self)
	Scale: Vector3
	Thickness: number
end
declare extern type Workspace extends WorldRoot with
	AirDensity: number
	AirTurbulenceIntensity: number
	AllowThirdPartySales: boolean
	function ApplyRecommendedStreamingSettings(self): boolean -- plugins only
	@deprecated function BreakJoints(self, objects: { read Instance }) -- plugins only
	ClientAnimatorThrottling: EnumClientAnimatorThrottlingMode
	read CurrentCamera: Camera
	write CurrentCamera: Camera?
	DistributedGameTime: number
	FallHeightEnabled: boolean
	FallenPartsDestroyHeight: number
	FilteringEnabled: boolean -- deprecated
	function GetNumAwakeParts(self): number
	function GetPhysicsThrottling(self): number
	function GetRealPhysicsFPS(self): number
	function GetServerTimeNow(self): number
	GlobalWind: Vector3
	Gravity: number
	InsertPoint: Vector3
	InterpolationThrottling: EnumInterpolationThrottlingMode -- deprecated
	function JoinToOutsiders(self, objects: { read Instance }, jointType: EnumJointCreationMode)
	LuauTypeCheckMode: EnumLuauTypeCheckMode -- plugins only
	@deprecated function MakeJoints(self, objects: { read Instance }) -- plugins only
	function PGSIsEnabled(self): boolean
	PersistentLoaded: RBXScriptSignal<(Player)>
	Retargeting: EnumAnimatorRetargetingMode
	StreamingAdaptiveRadius: boolean
	StreamingEnabled: boolean
	Terrain: Terrain
	function UnjoinFromOutsiders(self, objects: { read Instance })
	function ZoomToExtents(self) -- plugins only
end
declare extern type WorkspaceAnnotation extends Annotation with
end
declare extern type WorldModel extends WorldRoot with
	UseWorkspaceCollisionGroups: boolean
end
declare extern type WorldRoot extends Model with
	function ArePartsTouchingOthers(self, partList: { read Instance }, overlapIgnored: number?): boolean
	function Blockcast(self, cframe: CFrame, size: Vector3, direction: Vector3, raycastParams: RaycastParams?): RaycastResult?
	function BulkMoveTo(self, partList: { read Instance }, cframeList: { read any }, eventMode: EnumBulkMoveMode?)
	function CollisionGroupSetCollidable(self, name1: string, name2: string, collidable: boolean)
	function CollisionGroupsAreCollidable(self, name1: string, name2: string): boolean
	@[deprecated { use = "Raycast" }] function FindPartOnRay(self, ray: Ray, ignoreDescendantsInstance: Instance?, terrainCellsAreCubes: boolean?, ignoreWater: boolean?): (BasePart?, Vector3, Vector3, EnumMaterial)
	@[deprecated { use = "Raycast" }] function FindPartOnRayWithIgnoreList(self, ray: Ray, ignoreDescendantsTable: { read Instance }, terrainCellsAreCubes: boolean?, ignoreWater: boolean?): (BasePart?, Vector3, Vector3, EnumMaterial)
	@[deprecated { use = "Raycast" }] function FindPartOnRayWithWhitelist(self, ray: Ray, whitelistDescendantsTable: { read Instance }, ignoreWater: boolean?): (BasePart?, Vector3, Vector3, EnumMaterial)
	@[deprecated { use = "GetPartBoundsInBox" }] function FindPartsInRegion3(self, region: Region3, ignoreDescendantsInstance: Instance?, maxParts: number?): { BasePart }
	@[deprecated { use = "GetPartBoundsInBox" }] function FindPartsInRegion3WithIgnoreList(self, region: Region3, ignoreDescendantsTable: { read Instance }, maxParts: number?): { BasePart }
	@[deprecated { use = "GetPartBoundsInBox" }] function FindPartsInRegion3WithWhiteList(self, region: Region3, whitelistDescendantsTable: { read Instance }, maxParts: number?): { BasePart }
	function GetMaxCollisionGroups(self): number
	function GetPartBoundsInBox(self, cframe: CFrame, size: Vector3, overlapParams: OverlapParams?): { BasePart }
	function GetPartBoundsInRadius(self, position: Vector3, radius: number, overlapParams: OverlapParams?): { BasePart }
	function GetPartsInPart(self, part: BasePart, overlapParams: OverlapParams?): { BasePart }
	function GetRegisteredCollisionGroups(self): { any }
	function IKMoveTo(self, part: BasePart, target: CFrame, translateStiffness: number?, rotateStiffness: number?, collisionsMode: EnumIKCollisionsMode?) -- plugins only
	function IsCollisionGroupRegistered(self, name: string): boolean
	@[deprecated { use = "GetPartBoundsInBox" }] function IsRegion3Empty(self, region: Region3, ignoreDescendentsInstance: Instance?): boolean
	@[deprecated { use = "GetPartBoundsInBox" }] function IsRegion3EmptyWithIgnoreList(self, region: Region3, ignoreDescendentsTable: { read Instance }): boolean
	function Raycast(self, origin: Vector3, direction: Vector3, raycastParams: RaycastParams?): RaycastResult?
	function RegisterCollisionGroup(self, name: string)
	function RenameCollisionGroup(self, from: string, to: string)
	function Shapecast(self, part: BasePart, direction: Vector3, params: RaycastParams?): RaycastResult?
	function Spherecast(self, position: Vector3, radius: number, direction: Vector3, raycastParams: RaycastParams?): RaycastResult?
	function StepPhysics(self, dt: number, parts: { read Instance }?) -- plugins only
	function UnregisterCollisionGroup(self, name: string)
	@[deprecated { use = "FindPartOnRay" }] function findPartOnRay(self, ray: Ray, ignoreDescendantsInstance: Instance?, terrainCellsAreCubes: boolean?, ignoreWater: boolean?): (BasePart?, Vector3, Vector3, EnumMaterial)
	@[deprecated { use = "FindPartsInRegion3" }] function findPartsInRegion3(self, region: Region3, ignoreDescendantsInstance: Instance?, maxParts: number?): { BasePart }
end
declare extern type WrapContentProvider extends CacheableContentProvider with
end
declare extern type WrapDeformMeshProvider extends Instance with
end
declare extern type WrapDeformer extends BaseWrap with
	function CreateEditableMeshAsync(self): EditableMesh
	function GetDeformedCFrameAsync(self, originalCFrame: CFrame): CFrame
	function SetCageMeshContent(self, content: Content, cageOrigin: CFrame?)
end
declare extern type WrapLayer extends BaseWrap with
	AutoSkin: EnumWrapLayerAutoSkin
	BindOffset: CFrame
	Enabled: boolean
	Order: number
	Puffiness: number -- deprecated
	ReferenceMeshContent: Content
	ReferenceMeshId: ContentId
	ReferenceOrigin: CFrame
	ReferenceOriginWorld: CFrame
	ShrinkFactor: number -- deprecated
end
declare extern type WrapTarget extends BaseWrap with
	function CreateTextureInCageSpaceAsync(self, texture: EditableImage, options: { [any]: any }?): EditableImage
	function CreateTextureInTargetSpaceAsync(self, texture: EditableImage, wrapTextureTransfer: WrapTextureTransfer): EditableImage
	Stiffness: number -- deprecated
end
declare extern type WrapTextureTransfer extends Instance with
	function PrepareProjectionMeshDataAsync(self)
	ReferenceCageMeshContent: Content
	UVMaxBound: Vector2
	UVMinBound: Vector2
end
declare Axes: {
	new: (...(EnumAxis | EnumNormalId)) -> Axes,
}
declare BrickColor: {
	Black: () -> BrickColor,
	Blue: () -> BrickColor,
	DarkGray: () -> BrickColor,
	Gray: () -> BrickColor,
	Green: () -> BrickColor,
	Random: () -> BrickColor, -- deprecated
	Red: () -> BrickColor,
	White: () -> BrickColor,
	Yellow: () -> BrickColor,
	new: ((name: string?) -> BrickColor) & ((number: number) -> BrickColor) & ((color: Color3) -> BrickColor) & ((r: number, g: number, b: number) -> BrickColor),
	palette: (paletteValue: number) -> BrickColor,
	random: () -> BrickColor,
}
declare CFrame: {
	Angles: (rX: number, rY: number, rZ: number) -> CFrame,
	fromAxisAngle: (unit: Vector3, rotation: number) -> CFrame,
	fromEulerAngles: (rX: number, rY: number, rZ: number, order: EnumRotationOrder?) -> CFrame,
	fromEulerAnglesXYZ: (rX: number, rY: number, rZ: number) -> CFrame,
	fromEulerAnglesYXZ: (rX: number, rY: number, rZ: number) -> CFrame,
	fromMatrix: (pos: Vector3, vX: Vector3, vY: Vector3, vZ: Vector3?) -> CFrame,
	fromOrientation: (rX: number, rY: number, rZ: number) -> CFrame,
	fromRotationBetweenVectors: (from: Vector3, to: Vector3) -> CFrame,
	identity: CFrame,
	lookAlong: (at: Vector3, direction: Vector3, up: Vector3?) -> CFrame,
	lookAt: (at: Vector3, lookAt: Vector3, up: Vector3?) -> CFrame,
	new: ((pos: Vector3) -> CFrame) & ((x: number, y: number, z: number) -> CFrame) & (() -> CFrame) & ((x: number, y: number, z: number, qX: number, qY: number, qZ: number, qW: number) -> CFrame) & ((x: number, y: number, z: number, R00: number, R01: number, R02: number, R10: number, R11: number, R12: number, R20: number, R21: number, R22: number) -> CFrame) & ((pos: Vector3, lookAt: Vector3) -> CFrame),
}
declare CatalogSearchParams: {
	new: () -> CatalogSearchParams,
}
declare Color3: {
	fromHSV: (hue: number, sat: number, val: number) -> Color3,
	fromHex: (hex: string) -> Color3,
	fromRGB: (r: number?, g: number?, b: number?) -> Color3,
	new: (red: number?, green: number?, blue: number?) -> Color3,
	toHSV: (color: Color3) -> (number, number, number),
}
declare ColorSequence: {
	new: ((color: Color3) -> ColorSequence) & ((c0: Color3, c1: Color3) -> ColorSequence) & ((colors: { read ColorSequenceKeypoint }) -> ColorSequence),
}
declare ColorSequenceKeypoint: {
	new: (time: number, color: Color3) -> ColorSequenceKeypoint,
}
declare Content: {
	fromAssetId: (assetId: number) -> Content,
	fromObject: (object: Object) -> Content,
	fromUri: (uri: string) -> Content,
	none: Content,
}
declare DateTime: {
	fromIsoDate: (isoDate: string) -> DateTime?,
	fromLocalTime: (year: number?, month: number?, day: number?, hour: number?, minute: number?, second: number?, millisecond: number?) -> DateTime,
	fromUniversalTime: (year: number?, month: number?, day: number?, hour: number?, minute: number?, second: number?, millisecond: number?) -> DateTime,
	fromUnixTimestamp: (unixTimestamp: number) -> DateTime,
	fromUnixTimestampMillis: (unixTimestampMillis: number) -> DateTime,
	now: () -> DateTime,
}
declare DockWidgetPluginGuiInfo: {
	new: (initDockState: EnumInitialDockState?, initEnabled: boolean?, overrideEnabledRestore: boolean?, floatXSize: number?, floatYSize: number?, minWidth: number?, minHeight: number?) -> DockWidgetPluginGuiInfo,
}
declare Faces: {
	new: (...EnumNormalId) -> Faces,
}
declare FloatCurveKey: {
	new: (time: number, value: number, interpolation: EnumKeyInterpolationMode?) -> FloatCurveKey,
}
declare Font: {
	fromEnum: (value: EnumFont) -> Font,
	fromId: (id: number, weight: EnumFontWeight?, style: EnumFontStyle?) -> Font,
	fromName: (name: string, weight: EnumFontWeight?, style: EnumFontStyle?) -> Font,
	new: (family: string, weight: EnumFontWeight?, style: EnumFontStyle?) -> Font,
}
declare Instance: {
	fromExisting: (existingInstance: Instance) -> Instance,
	new: (className: string, parent: Instance?) -> Instance,
}
declare InstanceHandle: {
	new: (instance: Instance?) -> InstanceHandle,
}
declare NumberRange: {
	new: ((value: number) -> NumberRange) & ((minimum: number, maximum: number) -> NumberRange),
}
declare NumberSequence: {
	new: ((n: number) -> NumberSequence) & ((n0: number, n1: number) -> NumberSequence) & ((keypoints: { read NumberSequenceKeypoint }) -> NumberSequence),
}
declare NumberSequenceKeypoint: {
	new: (time: number, value: number, envelope: number?) -> NumberSequenceKeypoint,
}
declare OverlapParams: {
	new: () -> OverlapParams,
}
declare Path2DControlPoint: {
	new: (() -> Path2DControlPoint) & ((position: UDim2) -> Path2DControlPoint) & ((position: UDim2, leftTangent: UDim2, rightTangent: UDim2) -> Path2DControlPoint),
}
declare PathWaypoint: {
	new: (() -> PathWaypoint) & ((position: Vector3, action: EnumPathWaypointAction?, label: string?) -> PathWaypoint),
}
declare PhysicalProperties: {
	new: ((material: EnumMaterial) -> PhysicalProperties) & ((density: number, friction: number, elasticity: number, frictionWeight: number?, elasticityWeight: number?, acousticAbsorption: number?) -> PhysicalProperties),
}
declare Random: {
	new: (seed: number?) -> Random,
}
declare Ray: {
	new: (origin: Vector3?, direction: Vector3?) -> Ray,
}
declare RaycastParams: {
	new: () -> RaycastParams,
}
declare Rect: {
	new: ((min: Vector2?, max: Vector2?) -> Rect) & ((minX: number, minY: number, maxX: number, maxY: number) -> Rect),
}
declare Region3: {
	new: (min: Vector3?, max: Vector3?) -> Region3,
}
declare Region3int16: {
	new: (min: Vector3int16?, max: Vector3int16?) -> Region3int16,
}
declare RotationCurveKey: {
	new: (time: number, value: CFrame, interpolation: EnumKeyInterpolationMode?) -> RotationCurveKey,
}
declare SecurityCapabilities: {
	fromCurrent: () -> SecurityCapabilities,
	new: (...EnumSecurityCapability) -> SecurityCapabilities,
}
declare SharedTable: {
	clear: (st: SharedTable) -> (),
	clone: (st: SharedTable, deep: boolean?) -> SharedTable,
	cloneAndFreeze: (st: SharedTable, deep: boolean?) -> SharedTable,
	increment: (st: SharedTable, k: string | number, delta: number) -> number,
	isFrozen: (st: SharedTable) -> boolean,
	new: (contents: { [any]: any }?) -> SharedTable,
	size: (st: SharedTable) -> number,
	update: (st: SharedTable, k: string | number, f: (v: any) -> any) -> (),
}
declare TweenInfo: {
	new: (time: number?, easingStyle: EnumEasingStyle?, easingDirection: EnumEasingDirection?, repeatCount: number?, reverses: boolean?, delayTime: number?) -> TweenInfo,
}
declare UDim: {
	new: (scale: number?, offset: number?) -> UDim,
}
declare UDim2: {
	fromOffset: (x: number?, y: number?) -> UDim2,
	fromScale: (x: number?, y: number?) -> UDim2,
	new: ((xScale: number?, xOffset: number?, yScale: number?, yOffset: number?) -> UDim2) & ((x: UDim, y: UDim) -> UDim2),
}
declare User: {
	fromId: (id: number, domainType: EnumDomainType?, domainId: number?) -> User,
	fromString: (userString: string) -> User,
}
declare ValueCurveKey: {
	new: (time: number, value: any, interpolation: EnumKeyInterpolationMode?) -> ValueCurveKey,
}
declare Vector2: {
	max: (...Vector2) -> Vector2,
	min: (...Vector2) -> Vector2,
	new: (x: number?, y: number?) -> Vector2,
	one: Vector2,
	xAxis: Vector2,
	yAxis: Vector2,
	zero: Vector2,
}
declare Vector2int16: {
	new: (x: number?, y: number?) -> Vector2int16,
}
declare Vector3: {
	FromAxis: (axis: EnumAxis) -> Vector3,
	FromNormalId: (norm: EnumNormalId) -> Vector3,
	fromAxis: (axis: EnumAxis) -> Vector3,
	fromNormalId: (normal: EnumNormalId) -> Vector3,
	max: (...Vector3) -> Vector3,
	min: (...Vector3) -> Vector3,
	new: (x: number?, y: number?, z: number?) -> Vector3,
	one: Vector3,
	xAxis: Vector3,
	yAxis: Vector3,
	zAxis: Vector3,
	zero: Vector3,
}
declare Vector3int16: {
	new: (x: number?, y: number?, z: number?) -> Vector3int16,
}
type BundleInfo = { BundleType: string, Description: string, Id: number, Items: { { Id: number, Name: string, Type: string, [string]: any } }, Name: string, [string]: any }
type AssetItemDetails = { CreatorHasVerifiedBadge: boolean, Genres: { string }, Price: number, Owned: boolean, ProductId: number, ItemRestrictions: { string }, ItemStatus: { string }, SaleLocationType: string, FavoriteCount: number, Id: number, Name: string, Description: string, IsPurchasable: boolean, LowestPrice: number?, LowestResalePrice: number?, CreatorTargetId: number, CreatorName: string, CreatorType: string, ExpectedSellerId: number, ItemType: string, AssetType: string, [string]: any }
type BundleItemDetails = { CreatorHasVerifiedBadge: boolean, Genres: { string }, Price: number, Owned: boolean, ProductId: number, ItemRestrictions: { string }, ItemStatus: { string }, SaleLocationType: string, FavoriteCount: number, Id: number, Name: string, Description: string, IsPurchasable: boolean, LowestPrice: number?, LowestResalePrice: number?, CreatorTargetId: number, CreatorName: string, CreatorType: string, ExpectedSellerId: number, ItemType: string, BundleType: string, BundledItems: { { Owned: boolean, Id: number, Name: string, Type: string, [string]: any } }, [string]: any }
type RecommendedAsset = { Item: { AssetId: number, Name: string, Price: number, PremiumPrice: number, AbsoluteUrl: string, AudioUrl: string, [string]: any }, Creator: { CreatorId: number, CreatorType: string, Name: string, CreatorProfileLink: string, [string]: any }, Product: { Id: number, PriceInRobux: number, IsForSale: boolean, IsPublicDomain: boolean, IsResellable: boolean, IsLimited: boolean, IsLimitedUnique: boolean, SerialNumber: number, IsRental: boolean, RentalDurationInHours: number, BcRequirement: number, TotalPrivateSales: number, SellerId: number, SellerName: string, LowestPrivateSaleUserAssetId: number, IsXboxExclusiveItem: boolean, OffsaleDeadline: string, NoPriceText: string, IsFree: boolean, [string]: any }, [string]: any }
type RecommendedBundle = { Id: number, Name: string, Description: string, BundleType: string, Items: { { Owned: boolean, Id: number, Name: string, Type: string, [string]: any } }, Creator: { Id: number, Name: string, Type: string, [string]: any }, Product: { Id: number, Type: string, IsPublicDomain: boolean, IsForSale: boolean, PriceInRobux: number, PremiumPricing: { PremiumDiscountPercentage: number, PremiumPriceInRobux: number, [string]: any }, [string]: any }, [string]: any }
type BadgeInfo = { Name: string, Description: string, IconImageId: number, IsEnabled: boolean, [string]: any }
type BoundActionInfo = { createTouchButton: boolean, description: string?, title: string?, image: string?, inputTypes: { EnumKeyCode | EnumPlayerActions | EnumUserInputType | string }, priorityLevel: number, stackOrder: number, [string]: any }
type TimeValueTable = { Year: number, Month: number, Day: number, Hour: number, Minute: number, Second: number, Millisecond: number, [string]: any }
type GroupInfo = { Name: string, Id: number, Owner: { Name: string, Id: number, [string]: any }, EmblemUrl: string, Description: string, Roles: { { Name: string, Rank: number, [string]: any } }, [string]: any }
type GetGroupsAsyncResult = { Name: string, Id: number, EmblemUrl: string, Description: string, Rank: number, Role: string, IsPrimary: boolean, IsInClan: boolean, [string]: any }
type RequestAsyncResponse = { Success: boolean, StatusCode: number, StatusMessage: string, Headers: { [string]: string }, Body: string, [string]: any }
type EmoteDictionary = { [string]: { number } }
type LayeredAccessoryInfo = { AssetId: number, AccessoryType: EnumAccessoryType, IsLayered: boolean, Order: number, Puffiness: number?, [string]: any }
type SetInfo = { AssetSetId: string, CategoryId: string, CreatorName: string, Description: string, ImageAssetId: string, Name: string, SetType: string, [string]: any }
type CollectionInfo = { AssetId: string, AssetSetId: string, AssetVersionId: string, IsTrusted: boolean, Name: string, CreatorName: string, [string]: any }
type LocalizationEntry = { Key: string, Source: string, Context: string, Example: string, Values: { [string]: string }, [string]: any }
type LogInfo = { message: string, messageType: EnumMessageType, timestamp: number, [string]: any }
type AssetProductInfo = { Name: string, Description: string?, PriceInRobux: number?, Created: string, Updated: string, IsForSale: boolean, Sales: number?, ProductId: number, Creator: { CreatorType: string?, CreatorTargetId: number, Name: string?, [string]: any }, TargetId: number, ProductType: string, AssetId: number, AssetTypeId: number, IsNew: boolean, IsLimited: boolean, IsLimitedUnique: boolean, IsPublicDomain: boolean, Remaining: number?, ContentRatingTypeId: number, MinimumMembershipLevel: number, [string]: any }
type GamePassProductInfo = { Name: string, Description: string?, PriceInRobux: number?, Created: string, Updated: string, IsForSale: boolean, Sales: number?, ProductId: number, Creator: { CreatorType: string?, CreatorTargetId: number, Name: string?, [string]: any }, TargetId: number, ProductType: string, IconImageAssetId: number, [string]: any }
type DeveloperProductInfo = { Name: string, Description: string?, PriceInRobux: number?, Created: string, Updated: string, IsForSale: boolean, Sales: number?, ProductId: number, Creator: { CreatorType: string?, CreatorTargetId: number, Name: string?, [string]: any }, TargetId: number, ProductType: string, IconImageAssetId: number, [string]: any }
type SubscriptionProductInfo = { Name: string, Description: string?, PriceInRobux: number?, Created: string, Updated: string, IsForSale: boolean, Sales: number?, ProductId: number, Creator: { CreatorType: string?, CreatorTargetId: number, Name: string?, [string]: any }, TargetId: number, ProductType: string, [string]: any }
type SubscriptionInfo = { Name: string, Description: string, IconImageAssetId: number, SubscriptionPeriod: EnumSubscriptionPeriod, DisplayPrice: string, DisplaySubscriptionPeriod: number, SubscriptionProviderName: string, IsForSale: boolean, PriceTier: number, [string]: any }
type UserSubscriptionDetails = { SubscriptionState: EnumSubscriptionState, NextRenewTime: DateTime?, ExpireTime: DateTime?, ExpirationDetails: ExpirationDetails?, [string]: any }
type UserSubscriptionPaymentHistory = { CycleStartTime: DateTime, CycleEndTime: DateTime, PaymentStatus: EnumSubscriptionPaymentStatus, [string]: any }
type UserSubscriptionStatus = { IsSubscribed: boolean, IsRenewing: boolean, [string]: any }
type ReceiptInfo = { PlayerId: number, PlaceIdWherePurchased: number, PurchaseId: string, ProductId: number, CurrencyType: EnumCurrencyType, CurrencySpent: number, [string]: any }
type PromptBulkPurchaseFinishedResults = { RobuxSpent: number, Items: { { type: EnumMarketplaceProductType, id: string, status: EnumMarketplaceItemPurchaseStatus, [string]: any } }, [string]: any }
type CollisionGroupInfo = { mask: number, name: string, [string]: any }
type PlayerJoinInfo = { SourceGameId: number?, SourcePlaceId: number?, ReferredByPlayerId: number?, Members: { number }?, TeleportData: TeleportData?, LaunchData: string?, GameJoinContext: GameJoinContext?, [string]: any }
type CharacterAppearanceInfo = { bodyColors: { leftArmColorId: number, torsoColorId: number, rightArmColorId: number, headColorId: number, leftLegColorId: number, rightLegColorId: number, [string]: any }, assets: { { id: number, assetType: { id: number, name: string, [string]: any }, name: string, [string]: any } }, defaultPantsApplied: boolean, defaultShirtApplied: boolean, playerAvatarType: string, scales: { bodyType: number, head: number, height: number, proportion: number, depth: number, width: number, [string]: any }, [string]: any }
type PolicyInfo = { AreAdsAllowed: boolean, ArePaidRandomItemsRestricted: boolean, AllowedExternalLinkReferences: { string }, IsEligibleToPurchaseSubscription: boolean, IsPaidItemTradingAllowed: boolean, IsSubjectToChinaPolicies: boolean, [string]: any }
type UserInfo = { Id: number, Username: string, DisplayName: string, HasVerifiedBadge: boolean, [string]: any }
type ExpirationDetails = { ExpirationReason: EnumSubscriptionExpirationReason, [string]: any }
type GameJoinContext = { JoinSource: EnumJoinSource, ItemType: EnumAvatarItemType?, AssetId: string?, OutfitId: string?, AssetType: EnumAssetType?, [string]: any }
declare extern type EnumAccessModifierType extends EnumItem with end
declare extern type EnumAccessModifierType_INTERNAL extends Enum with
	Allow: EnumAccessModifierType
	Deny: EnumAccessModifierType
	function FromName(self, name: string): EnumAccessModifierType?
	function FromValue(self, value: number): EnumAccessModifierType?
	function GetEnumItems(self): { EnumAccessModifierType }
end
declare extern type EnumAccessoryType extends EnumItem with end
declare extern type EnumAccessoryType_INTERNAL extends Enum with
	Back: EnumAccessoryType
	DressSkirt: EnumAccessoryType
	Eyebrow: EnumAccessoryType
	Eyelash: EnumAccessoryType
	Face: EnumAccessoryType
	Front: EnumAccessoryType
	Hair: EnumAccessoryType
	Hat: EnumAccessoryType
	Jacket: EnumAccessoryType
	LeftShoe: EnumAccessoryType
	Neck: EnumAccessoryType
	Pants: EnumAccessoryType
	RightShoe: EnumAccessoryType
	Shirt: EnumAccessoryType
	Shorts: EnumAccessoryType
	Shoulder: EnumAccessoryType
	Sweater: EnumAccessoryType
	TShirt: EnumAccessoryType
	TeeShirt: EnumAccessoryType -- deprecated
	Unknown: EnumAccessoryType
	Waist: EnumAccessoryType
	function FromName(self, name: string): EnumAccessoryType?
	function FromValue(self, value: number): EnumAccessoryType?
	function GetEnumItems(self): { EnumAccessoryType }
end
declare extern type EnumActionOnAutoResumeSync extends EnumItem with end
declare extern type EnumActionOnAutoResumeSync_INTERNAL extends Enum with
	DontResume: EnumActionOnAutoResumeSync
	KeepLocal: EnumActionOnAutoResumeSync
	KeepStudio: EnumActionOnAutoResumeSync
	function FromName(self, name: string): EnumActionOnAutoResumeSync?
	function FromValue(self, value: number): EnumActionOnAutoResumeSync?
	function GetEnumItems(self): { EnumActionOnAutoResumeSync }
end
declare extern type EnumActionOnStopSync extends EnumItem with end
declare extern type EnumActionOnStopSync_INTERNAL extends Enum with
	AlwaysAsk: EnumActionOnStopSync
	DeleteLocalFiles: EnumActionOnStopSync
	KeepLocalFiles: EnumActionOnStopSync
	function FromName(self, name: string): EnumActionOnStopSync?
	function FromValue(self, value: number): EnumActionOnStopSync?
	function GetEnumItems(self): { EnumActionOnStopSync }
end
declare extern type EnumActionType extends EnumItem with end
declare extern type EnumActionType_INTERNAL extends Enum with
	Draw: EnumActionType
	Lose: EnumActionType
	Nothing: EnumActionType
	Pause: EnumActionType
	Win: EnumActionType
	function FromName(self, name: string): EnumActionType?
	function FromValue(self, value: number): EnumActionType?
	function GetEnumItems(self): { EnumActionType }
end
declare extern type EnumActivePayerStatus extends EnumItem with end
declare extern type EnumActivePayerStatus_INTERNAL extends Enum with
	Casual50Percent: EnumActivePayerStatus
	Intermediate35Percent: EnumActivePayerStatus
	Lapsed: EnumActivePayerStatus
	Never: EnumActivePayerStatus
	Top15Percent: EnumActivePayerStatus
	Unknown: EnumActivePayerStatus
	function FromName(self, name: string): EnumActivePayerStatus?
	function FromValue(self, value: number): EnumActivePayerStatus?
	function GetEnumItems(self): { EnumActivePayerStatus }
end
declare extern type EnumActuatorRelativeTo extends EnumItem with end
declare extern type EnumActuatorRelativeTo_INTERNAL extends Enum with
	Attachment0: EnumActuatorRelativeTo
	Attachment1: EnumActuatorRelativeTo
	World: EnumActuatorRelativeTo
	function FromName(self, name: string): EnumActuatorRelativeTo?
	function FromValue(self, value: number): EnumActuatorRelativeTo?
	function GetEnumItems(self): { EnumActuatorRelativeTo }
end
declare extern type EnumActuatorType extends EnumItem with end
declare extern type EnumActuatorType_INTERNAL extends Enum with
	Motor: EnumActuatorType
	None: EnumActuatorType
	Servo: EnumActuatorType
	function FromName(self, name: string): EnumActuatorType?
	function FromValue(self, value: number): EnumActuatorType?
	function GetEnumItems(self): { EnumActuatorType }
end
declare extern type EnumAdAvailabilityResult extends EnumItem with end
declare extern type EnumAdAvailabilityResult_INTERNAL extends Enum with
	DeviceIneligible: EnumAdAvailabilityResult
	ExperienceIneligible: EnumAdAvailabilityResult
	InternalError: EnumAdAvailabilityResult
	IsAvailable: EnumAdAvailabilityResult
	NoFill: EnumAdAvailabilityResult
	PlayerIneligible: EnumAdAvailabilityResult
	PublisherIneligible: EnumAdAvailabilityResult
	function FromName(self, name: string): EnumAdAvailabilityResult?
	function FromValue(self, value: number): EnumAdAvailabilityResult?
	function GetEnumItems(self): { EnumAdAvailabilityResult }
end
declare extern type EnumAdEventType extends EnumItem with end
declare extern type EnumAdEventType_INTERNAL extends Enum with
	RewardedAdGrant: EnumAdEventType
	RewardedAdLoaded: EnumAdEventType
	RewardedAdUnloaded: EnumAdEventType
	UserCompletedVideo: EnumAdEventType
	VideoLoaded: EnumAdEventType
	VideoRemoved: EnumAdEventType
	function FromName(self, name: string): EnumAdEventType?
	function FromValue(self, value: number): EnumAdEventType?
	function GetEnumItems(self): { EnumAdEventType }
end
declare extern type EnumAdFormat extends EnumItem with end
declare extern type EnumAdFormat_INTERNAL extends Enum with
	RewardedVideo: EnumAdFormat
	function FromName(self, name: string): EnumAdFormat?
	function FromValue(self, value: number): EnumAdFormat?
	function GetEnumItems(self): { EnumAdFormat }
end
declare extern type EnumAdShape extends EnumItem with end
declare extern type EnumAdShape_INTERNAL extends Enum with
	HorizontalRectangle: EnumAdShape
	function FromName(self, name: string): EnumAdShape?
	function FromValue(self, value: number): EnumAdShape?
	function GetEnumItems(self): { EnumAdShape }
end
declare extern type EnumAdTeleportMethod extends EnumItem with end
declare extern type EnumAdTeleportMethod_INTERNAL extends Enum with
	InGameMenuBackButton: EnumAdTeleportMethod
	PortalForward: EnumAdTeleportMethod
	UIBackButton: EnumAdTeleportMethod
	Undefined: EnumAdTeleportMethod
	function FromName(self, name: string): EnumAdTeleportMethod?
	function FromValue(self, value: number): EnumAdTeleportMethod?
	function GetEnumItems(self): { EnumAdTeleportMethod }
end
declare extern type EnumAdUIEventType extends EnumItem with end
declare extern type EnumAdUIEventType_INTERNAL extends Enum with
	AdLabelClicked: EnumAdUIEventType
	CloseButtonClicked: EnumAdUIEventType
	FullscreenButtonClicked: EnumAdUIEventType
	PauseButtonClicked: EnumAdUIEventType
	PauseEventTriggered: EnumAdUIEventType
	PlayButtonClicked: EnumAdUIEventType
	PlayEventTriggered: EnumAdUIEventType
	VolumeButtonClicked: EnumAdUIEventType
	WhyThisAdClicked: EnumAdUIEventType
	function FromName(self, name: string): EnumAdUIEventType?
	function FromValue(self, value: number): EnumAdUIEventType?
	function GetEnumItems(self): { EnumAdUIEventType }
end
declare extern type EnumAdUIType extends EnumItem with end
declare extern type EnumAdUIType_INTERNAL extends Enum with
	Image: EnumAdUIType
	None: EnumAdUIType
	Video: EnumAdUIType
	function FromName(self, name: string): EnumAdUIType?
	function FromValue(self, value: number): EnumAdUIType?
	function GetEnumItems(self): { EnumAdUIType }
end
declare extern type EnumAdUnitStatus extends EnumItem with end
declare extern type EnumAdUnitStatus_INTERNAL extends Enum with
	Active: EnumAdUnitStatus
	Inactive: EnumAdUnitStatus
	function FromName(self, name: string): EnumAdUnitStatus?
	function FromValue(self, value: number): EnumAdUnitStatus?
	function GetEnumItems(self): { EnumAdUnitStatus }
end
declare extern type EnumAdornCullingMode extends EnumItem with end
declare extern type EnumAdornCullingMode_INTERNAL extends Enum with
	Automatic: EnumAdornCullingMode
	Never: EnumAdornCullingMode
	function FromName(self, name: string): EnumAdornCullingMode?
	function FromValue(self, value: number): EnumAdornCullingMode?
	function GetEnumItems(self): { EnumAdornCullingMode }
end
declare extern type EnumAdornShading extends EnumItem with end
declare extern type EnumAdornShading_INTERNAL extends Enum with
	AlwaysOnTop: EnumAdornShading
	Default: EnumAdornShading
	Shaded: EnumAdornShading
	XRay: EnumAdornShading
	XRayShaded: EnumAdornShading
	function FromName(self, name: string): EnumAdornShading?
	function FromValue(self, value: number): EnumAdornShading?
	function GetEnumItems(self): { EnumAdornShading }
end
declare extern type EnumAgeCheckStatus extends EnumItem with end
declare extern type EnumAgeCheckStatus_INTERNAL extends Enum with
	Checked: EnumAgeCheckStatus
	Unchecked: EnumAgeCheckStatus
	function FromName(self, name: string): EnumAgeCheckStatus?
	function FromValue(self, value: number): EnumAgeCheckStatus?
	function GetEnumItems(self): { EnumAgeCheckStatus }
end
declare extern type EnumAlignType extends EnumItem with end
declare extern type EnumAlignType_INTERNAL extends Enum with
	AllAxes: EnumAlignType
	Parallel: EnumAlignType
	Perpendicular: EnumAlignType
	PrimaryAxisLookAt: EnumAlignType
	PrimaryAxisParallel: EnumAlignType
	PrimaryAxisPerpendicular: EnumAlignType
	function FromName(self, name: string): EnumAlignType?
	function FromValue(self, value: number): EnumAlignType?
	function GetEnumItems(self): { EnumAlignType }
end
declare extern type EnumAlphaMode extends EnumItem with end
declare extern type EnumAlphaMode_INTERNAL extends Enum with
	Opaque: EnumAlphaMode
	Overlay: EnumAlphaMode
	TintMask: EnumAlphaMode
	Transparency: EnumAlphaMode
	function FromName(self, name: string): EnumAlphaMode?
	function FromValue(self, value: number): EnumAlphaMode?
	function GetEnumItems(self): { EnumAlphaMode }
end
declare extern type EnumAnalyticsCustomFieldKeys extends EnumItem with end
declare extern type EnumAnalyticsCustomFieldKeys_INTERNAL extends Enum with
	CustomField01: EnumAnalyticsCustomFieldKeys
	CustomField02: EnumAnalyticsCustomFieldKeys
	CustomField03: EnumAnalyticsCustomFieldKeys
	function FromName(self, name: string): EnumAnalyticsCustomFieldKeys?
	function FromValue(self, value: number): EnumAnalyticsCustomFieldKeys?
	function GetEnumItems(self): { EnumAnalyticsCustomFieldKeys }
end
declare extern type EnumAnalyticsEconomyAction extends EnumItem with end
declare extern type EnumAnalyticsEconomyAction_INTERNAL extends Enum with
	Acquire: EnumAnalyticsEconomyAction
	Default: EnumAnalyticsEconomyAction
	Spend: EnumAnalyticsEconomyAction
	function FromName(self, name: string): EnumAnalyticsEconomyAction?
	function FromValue(self, value: number): EnumAnalyticsEconomyAction?
	function GetEnumItems(self): { EnumAnalyticsEconomyAction }
end
declare extern type EnumAnalyticsEconomyFlowType extends EnumItem with end
declare extern type EnumAnalyticsEconomyFlowType_INTERNAL extends Enum with
	Sink: EnumAnalyticsEconomyFlowType
	Source: EnumAnalyticsEconomyFlowType
	function FromName(self, name: string): EnumAnalyticsEconomyFlowType?
	function FromValue(self, value: number): EnumAnalyticsEconomyFlowType?
	function GetEnumItems(self): { EnumAnalyticsEconomyFlowType }
end
declare extern type EnumAnalyticsEconomyTransactionType extends EnumItem with end
declare extern type EnumAnalyticsEconomyTransactionType_INTERNAL extends Enum with
	ContextualPurchase: EnumAnalyticsEconomyTransactionType
	Gameplay: EnumAnalyticsEconomyTransactionType
	IAP: EnumAnalyticsEconomyTransactionType
	Onboarding: EnumAnalyticsEconomyTransactionType
	Shop: EnumAnalyticsEconomyTransactionType
	TimedReward: EnumAnalyticsEconomyTransactionType
	function FromName(self, name: string): EnumAnalyticsEconomyTransactionType?
	function FromValue(self, value: number): EnumAnalyticsEconomyTransactionType?
	function GetEnumItems(self): { EnumAnalyticsEconomyTransactionType }
end
declare extern type EnumAnalyticsLogLevel extends EnumItem with end
declare extern type EnumAnalyticsLogLevel_INTERNAL extends Enum with
	Debug: EnumAnalyticsLogLevel
	Error: EnumAnalyticsLogLevel
	Fatal: EnumAnalyticsLogLevel
	Information: EnumAnalyticsLogLevel
	Trace: EnumAnalyticsLogLevel
	Warning: EnumAnalyticsLogLevel
	function FromName(self, name: string): EnumAnalyticsLogLevel?
	function FromValue(self, value: number): EnumAnalyticsLogLevel?
	function GetEnumItems(self): { EnumAnalyticsLogLevel }
end
declare extern type EnumAnalyticsProgressionStatus extends EnumItem with end
declare extern type EnumAnalyticsProgressionStatus_INTERNAL extends Enum with
	Abandon: EnumAnalyticsProgressionStatus
	Begin: EnumAnalyticsProgressionStatus
	Complete: EnumAnalyticsProgressionStatus
	Default: EnumAnalyticsProgressionStatus
	Fail: EnumAnalyticsProgressionStatus
	function FromName(self, name: string): EnumAnalyticsProgressionStatus?
	function FromValue(self, value: number): EnumAnalyticsProgressionStatus?
	function GetEnumItems(self): { EnumAnalyticsProgressionStatus }
end
declare extern type EnumAnalyticsProgressionType extends EnumItem with end
declare extern type EnumAnalyticsProgressionType_INTERNAL extends Enum with
	Complete: EnumAnalyticsProgressionType
	Custom: EnumAnalyticsProgressionType
	Fail: EnumAnalyticsProgressionType
	Start: EnumAnalyticsProgressionType
	function FromName(self, name: string): EnumAnalyticsProgressionType?
	function FromValue(self, value: number): EnumAnalyticsProgressionType?
	function GetEnumItems(self): { EnumAnalyticsProgressionType }
end
declare extern type EnumAnimatedImagePlaybackState extends EnumItem with end
declare extern type EnumAnimatedImagePlaybackState_INTERNAL extends Enum with
	Begin: EnumAnimatedImagePlaybackState
	Canceled: EnumAnimatedImagePlaybackState
	Completed: EnumAnimatedImagePlaybackState
	Paused: EnumAnimatedImagePlaybackState
	Playing: EnumAnimatedImagePlaybackState
	function FromName(self, name: string): EnumAnimatedImagePlaybackState?
	function FromValue(self, value: number): EnumAnimatedImagePlaybackState?
	function GetEnumItems(self): { EnumAnimatedImagePlaybackState }
end
declare extern type EnumAnimatedImageScaleType extends EnumItem with end
declare extern type EnumAnimatedImageScaleType_INTERNAL extends Enum with
	Crop: EnumAnimatedImageScaleType
	Fit: EnumAnimatedImageScaleType
	Stretch: EnumAnimatedImageScaleType
	Tile: EnumAnimatedImageScaleType
	function FromName(self, name: string): EnumAnimatedImageScaleType?
	function FromValue(self, value: number): EnumAnimatedImageScaleType?
	function GetEnumItems(self): { EnumAnimatedImageScaleType }
end
declare extern type EnumAnimationClipFromVideoStatus extends EnumItem with end
declare extern type EnumAnimationClipFromVideoStatus_INTERNAL extends Enum with
	Cancelled: EnumAnimationClipFromVideoStatus
	ErrorGeneric: EnumAnimationClipFromVideoStatus
	ErrorMultiplePeople: EnumAnimationClipFromVideoStatus
	ErrorNoPersonDetected: EnumAnimationClipFromVideoStatus
	ErrorUploadingVideo: EnumAnimationClipFromVideoStatus
	ErrorVideoTooLong: EnumAnimationClipFromVideoStatus
	ErrorVideoUnstable: EnumAnimationClipFromVideoStatus
	Initializing: EnumAnimationClipFromVideoStatus
	Pending: EnumAnimationClipFromVideoStatus
	Processing: EnumAnimationClipFromVideoStatus
	Success: EnumAnimationClipFromVideoStatus
	Timeout: EnumAnimationClipFromVideoStatus
	function FromName(self, name: string): EnumAnimationClipFromVideoStatus?
	function FromValue(self, value: number): EnumAnimationClipFromVideoStatus?
	function GetEnumItems(self): { EnumAnimationClipFromVideoStatus }
end
declare extern type EnumAnimationNodeBlend2DInputMode extends EnumItem with end
declare extern type EnumAnimationNodeBlend2DInputMode_INTERNAL extends Enum with
	Cartesian: EnumAnimationNodeBlend2DInputMode
	Polar: EnumAnimationNodeBlend2DInputMode
	function FromName(self, name: string): EnumAnimationNodeBlend2DInputMode?
	function FromValue(self, value: number): EnumAnimationNodeBlend2DInputMode?
	function GetEnumItems(self): { EnumAnimationNodeBlend2DInputMode }
end
declare extern type EnumAnimationNodeBlendMode extends EnumItem with end
declare extern type EnumAnimationNodeBlendMode_INTERNAL extends Enum with
	Add: EnumAnimationNodeBlendMode
	Over: EnumAnimationNodeBlendMode
	Subtract: EnumAnimationNodeBlendMode
	function FromName(self, name: string): EnumAnimationNodeBlendMode?
	function FromValue(self, value: number): EnumAnimationNodeBlendMode?
	function GetEnumItems(self): { EnumAnimationNodeBlendMode }
end
declare extern type EnumAnimationNodeInterruptible extends EnumItem with end
declare extern type EnumAnimationNodeInterruptible_INTERNAL extends Enum with
	Always: EnumAnimationNodeInterruptible
	Finished: EnumAnimationNodeInterruptible
	Trigger: EnumAnimationNodeInterruptible
	function FromName(self, name: string): EnumAnimationNodeInterruptible?
	function FromValue(self, value: number): EnumAnimationNodeInterruptible?
	function GetEnumItems(self): { EnumAnimationNodeInterruptible }
end
declare extern type EnumAnimationNodePhaseSync extends EnumItem with end
declare extern type EnumAnimationNodePhaseSync_INTERNAL extends Enum with
	Synced: EnumAnimationNodePhaseSync
	Unsynced: EnumAnimationNodePhaseSync
	function FromName(self, name: string): EnumAnimationNodePhaseSync?
	function FromValue(self, value: number): EnumAnimationNodePhaseSync?
	function GetEnumItems(self): { EnumAnimationNodePhaseSync }
end
declare extern type EnumAnimationNodePlayMode extends EnumItem with end
declare extern type EnumAnimationNodePlayMode_INTERNAL extends Enum with
	Loop: EnumAnimationNodePlayMode
	OnceAndHold: EnumAnimationNodePlayMode
	OnceAndReset: EnumAnimationNodePlayMode
	PingPong: EnumAnimationNodePlayMode
	function FromName(self, name: string): EnumAnimationNodePlayMode?
	function FromValue(self, value: number): EnumAnimationNodePlayMode?
	function GetEnumItems(self): { EnumAnimationNodePlayMode }
end
declare extern type EnumAnimationNodeTransitionType extends EnumItem with end
declare extern type EnumAnimationNodeTransitionType_INTERNAL extends Enum with
	CrossFade: EnumAnimationNodeTransitionType
	DeadBlend: EnumAnimationNodeTransitionType
	InertialBlend: EnumAnimationNodeTransitionType
	function FromName(self, name: string): EnumAnimationNodeTransitionType?
	function FromValue(self, value: number): EnumAnimationNodeTransitionType?
	function GetEnumItems(self): { EnumAnimationNodeTransitionType }
end
declare extern type EnumAnimationNodeTransitionWhen extends EnumItem with end
declare extern type EnumAnimationNodeTransitionWhen_INTERNAL extends Enum with
	BeforeFinished: EnumAnimationNodeTransitionWhen
	Finished: EnumAnimationNodeTransitionWhen
	function FromName(self, name: string): EnumAnimationNodeTransitionWhen?
	function FromValue(self, value: number): EnumAnimationNodeTransitionWhen?
	function GetEnumItems(self): { EnumAnimationNodeTransitionWhen }
end
declare extern type EnumAnimationNodeType extends EnumItem with end
declare extern type EnumAnimationNodeType_INTERNAL extends Enum with
	AddNode: EnumAnimationNodeType
	Blend1DNode: EnumAnimationNodeType
	Blend2DNode: EnumAnimationNodeType
	ClipNode: EnumAnimationNodeType
	GraphOutput: EnumAnimationNodeType
	InvalidNode: EnumAnimationNodeType
	MaskNode: EnumAnimationNodeType
	OneShotNode: EnumAnimationNodeType
	OverNode: EnumAnimationNodeType
	PrioritySelectNode: EnumAnimationNodeType
	RandomSequenceNode: EnumAnimationNodeType
	SelectNode: EnumAnimationNodeType
	SequenceNode: EnumAnimationNodeType
	SpeedNode: EnumAnimationNodeType
	StateMachineNode: EnumAnimationNodeType
	SubtractNode: EnumAnimationNodeType
	function FromName(self, name: string): EnumAnimationNodeType?
	function FromValue(self, value: number): EnumAnimationNodeType?
	function GetEnumItems(self): { EnumAnimationNodeType }
end
declare extern type EnumAnimationNodeWaitFor extends EnumItem with end
declare extern type EnumAnimationNodeWaitFor_INTERNAL extends Enum with
	Finished: EnumAnimationNodeWaitFor
	Trigger: EnumAnimationNodeWaitFor
	function FromName(self, name: string): EnumAnimationNodeWaitFor?
	function FromValue(self, value: number): EnumAnimationNodeWaitFor?
	function GetEnumItems(self): { EnumAnimationNodeWaitFor }
end
declare extern type EnumAnimationPriority extends EnumItem with end
declare extern type EnumAnimationPriority_INTERNAL extends Enum with
	Action: EnumAnimationPriority
	Action2: EnumAnimationPriority
	Action3: EnumAnimationPriority
	Action4: EnumAnimationPriority
	Core: EnumAnimationPriority
	Idle: EnumAnimationPriority
	Movement: EnumAnimationPriority
	function FromName(self, name: string): EnumAnimationPriority?
	function FromValue(self, value: number): EnumAnimationPriority?
	function GetEnumItems(self): { EnumAnimationPriority }
end
declare extern type EnumAnimationValueNodeType extends EnumItem with end
declare extern type EnumAnimationValueNodeType_INTERNAL extends Enum with
	Expression: EnumAnimationValueNodeType
	Invalid: EnumAnimationValueNodeType
	function FromName(self, name: string): EnumAnimationValueNodeType?
	function FromValue(self, value: number): EnumAnimationValueNodeType?
	function GetEnumItems(self): { EnumAnimationValueNodeType }
end
declare extern type EnumAnimatorRetargetingMode extends EnumItem with end
declare extern type EnumAnimatorRetargetingMode_INTERNAL extends Enum with
	Default: EnumAnimatorRetargetingMode
	Disabled: EnumAnimatorRetargetingMode
	Enabled: EnumAnimatorRetargetingMode
	function FromName(self, name: string): EnumAnimatorRetargetingMode?
	function FromValue(self, value: number): EnumAnimatorRetargetingMode?
	function GetEnumItems(self): { EnumAnimatorRetargetingMode }
end
declare extern type EnumAnnotationChannelContentPreference extends EnumItem with end
declare extern type EnumAnnotationChannelContentPreference_INTERNAL extends Enum with
	All: EnumAnnotationChannelContentPreference
	None: EnumAnnotationChannelContentPreference
	Unknown: EnumAnnotationChannelContentPreference
	function FromName(self, name: string): EnumAnnotationChannelContentPreference?
	function FromValue(self, value: number): EnumAnnotationChannelContentPreference?
	function GetEnumItems(self): { EnumAnnotationChannelContentPreference }
end
declare extern type EnumAnnotationEditingMode extends EnumItem with end
declare extern type EnumAnnotationEditingMode_INTERNAL extends Enum with
	None: EnumAnnotationEditingMode
	PlacingNew: EnumAnnotationEditingMode
	WritingNew: EnumAnnotationEditingMode
	function FromName(self, name: string): EnumAnnotationEditingMode?
	function FromValue(self, value: number): EnumAnnotationEditingMode?
	function GetEnumItems(self): { EnumAnnotationEditingMode }
end
declare extern type EnumAnnotationPlaceContentPreference extends EnumItem with end
declare extern type EnumAnnotationPlaceContentPreference_INTERNAL extends Enum with
	All: EnumAnnotationPlaceContentPreference
	MentionsAndReplies: EnumAnnotationPlaceContentPreference
	None: EnumAnnotationPlaceContentPreference
	Unknown: EnumAnnotationPlaceContentPreference
	function FromName(self, name: string): EnumAnnotationPlaceContentPreference?
	function FromValue(self, value: number): EnumAnnotationPlaceContentPreference?
	function GetEnumItems(self): { EnumAnnotationPlaceContentPreference }
end
declare extern type EnumAnnotationRequestStatus extends EnumItem with end
declare extern type EnumAnnotationRequestStatus_INTERNAL extends Enum with
	ErrorInternalFailure: EnumAnnotationRequestStatus
	ErrorModerated: EnumAnnotationRequestStatus
	ErrorNotFound: EnumAnnotationRequestStatus
	Loading: EnumAnnotationRequestStatus
	Success: EnumAnnotationRequestStatus
	function FromName(self, name: string): EnumAnnotationRequestStatus?
	function FromValue(self, value: number): EnumAnnotationRequestStatus?
	function GetEnumItems(self): { EnumAnnotationRequestStatus }
end
declare extern type EnumAnnotationRequestType extends EnumItem with end
declare extern type EnumAnnotationRequestType_INTERNAL extends Enum with
	Create: EnumAnnotationRequestType
	Delete: EnumAnnotationRequestType
	Edit: EnumAnnotationRequestType
	Resolve: EnumAnnotationRequestType
	Unknown: EnumAnnotationRequestType
	function FromName(self, name: string): EnumAnnotationRequestType?
	function FromValue(self, value: number): EnumAnnotationRequestType?
	function GetEnumItems(self): { EnumAnnotationRequestType }
end
declare extern type EnumAntiAliasing extends EnumItem with end
declare extern type EnumAntiAliasing_INTERNAL extends Enum with
	Disabled: EnumAntiAliasing
	Enabled: EnumAntiAliasing
	function FromName(self, name: string): EnumAntiAliasing?
	function FromValue(self, value: number): EnumAntiAliasing?
	function GetEnumItems(self): { EnumAntiAliasing }
end
declare extern type EnumAppLifecycleManagerState extends EnumItem with end
declare extern type EnumAppLifecycleManagerState_INTERNAL extends Enum with
	Active: EnumAppLifecycleManagerState
	Detached: EnumAppLifecycleManagerState
	Hidden: EnumAppLifecycleManagerState
	Inactive: EnumAppLifecycleManagerState
	function FromName(self, name: string): EnumAppLifecycleManagerState?
	function FromValue(self, value: number): EnumAppLifecycleManagerState?
	function GetEnumItems(self): { EnumAppLifecycleManagerState }
end
declare extern type EnumAppShellActionType extends EnumItem with end
declare extern type EnumAppShellActionType_INTERNAL extends Enum with
	AvatarEditorPageLoaded: EnumAppShellActionType
	GamePageLoaded: EnumAppShellActionType
	HomePageInteractive: EnumAppShellActionType
	HomePageLoaded: EnumAppShellActionType
	None: EnumAppShellActionType
	OpenApp: EnumAppShellActionType
	ReadConversation: EnumAppShellActionType
	TapAvatarTab: EnumAppShellActionType
	TapChatTab: EnumAppShellActionType
	TapConversationEntry: EnumAppShellActionType
	TapGamePageTab: EnumAppShellActionType
	TapHomePageTab: EnumAppShellActionType
	function FromName(self, name: string): EnumAppShellActionType?
	function FromValue(self, value: number): EnumAppShellActionType?
	function GetEnumItems(self): { EnumAppShellActionType }
end
declare extern type EnumAppShellFeature extends EnumItem with end
declare extern type EnumAppShellFeature_INTERNAL extends Enum with
	AvatarEditor: EnumAppShellFeature
	Chat: EnumAppShellFeature
	GamePage: EnumAppShellFeature
	HomePage: EnumAppShellFeature
	Landing: EnumAppShellFeature
	More: EnumAppShellFeature
	None: EnumAppShellFeature
	WatchPage: EnumAppShellFeature
	function FromName(self, name: string): EnumAppShellFeature?
	function FromValue(self, value: number): EnumAppShellFeature?
	function GetEnumItems(self): { EnumAppShellFeature }
end
declare extern type EnumAppUpdateStatus extends EnumItem with end
declare extern type EnumAppUpdateStatus_INTERNAL extends Enum with
	Available: EnumAppUpdateStatus
	AvailableBetaProgram: EnumAppUpdateStatus
	AvailableBoundChannel: EnumAppUpdateStatus
	Failed: EnumAppUpdateStatus
	NotAvailable: EnumAppUpdateStatus
	NotSupported: EnumAppUpdateStatus
	Unknown: EnumAppUpdateStatus
	function FromName(self, name: string): EnumAppUpdateStatus?
	function FromValue(self, value: number): EnumAppUpdateStatus?
	function GetEnumItems(self): { EnumAppUpdateStatus }
end
declare extern type EnumApplyShadowMode extends EnumItem with end
declare extern type EnumApplyShadowMode_INTERNAL extends Enum with
	Shape: EnumApplyShadowMode
	Text: EnumApplyShadowMode
	function FromName(self, name: string): EnumApplyShadowMode?
	function FromValue(self, value: number): EnumApplyShadowMode?
	function GetEnumItems(self): { EnumApplyShadowMode }
end
declare extern type EnumApplyStrokeMode extends EnumItem with end
declare extern type EnumApplyStrokeMode_INTERNAL extends Enum with
	Border: EnumApplyStrokeMode
	Contextual: EnumApplyStrokeMode
	function FromName(self, name: string): EnumApplyStrokeMode?
	function FromValue(self, value: number): EnumApplyStrokeMode?
	function GetEnumItems(self): { EnumApplyStrokeMode }
end
declare extern type EnumAspectType extends EnumItem with end
declare extern type EnumAspectType_INTERNAL extends Enum with
	FitWithinMaxSize: EnumAspectType
	ScaleWithParentSize: EnumAspectType
	function FromName(self, name: string): EnumAspectType?
	function FromValue(self, value: number): EnumAspectType?
	function GetEnumItems(self): { EnumAspectType }
end
declare extern type EnumAssetCreatorType extends EnumItem with end
declare extern type EnumAssetCreatorType_INTERNAL extends Enum with
	Group: EnumAssetCreatorType
	User: EnumAssetCreatorType
	function FromName(self, name: string): EnumAssetCreatorType?
	function FromValue(self, value: number): EnumAssetCreatorType?
	function GetEnumItems(self): { EnumAssetCreatorType }
end
declare extern type EnumAssetFetchStatus extends EnumItem with end
declare extern type EnumAssetFetchStatus_INTERNAL extends Enum with
	Failure: EnumAssetFetchStatus
	Loading: EnumAssetFetchStatus
	None: EnumAssetFetchStatus
	Success: EnumAssetFetchStatus
	TimedOut: EnumAssetFetchStatus
	function FromName(self, name: string): EnumAssetFetchStatus?
	function FromValue(self, value: number): EnumAssetFetchStatus?
	function GetEnumItems(self): { EnumAssetFetchStatus }
end
declare extern type EnumAssetRepresentation extends EnumItem with end
declare extern type EnumAssetRepresentation_INTERNAL extends Enum with
	FullLength: EnumAssetRepresentation
	ShortPreview: EnumAssetRepresentation
	function FromName(self, name: string): EnumAssetRepresentation?
	function FromValue(self, value: number): EnumAssetRepresentation?
	function GetEnumItems(self): { EnumAssetRepresentation }
end
declare extern type EnumAssetType extends EnumItem with end
declare extern type EnumAssetType_INTERNAL extends Enum with
	Animation: EnumAssetType
	Audio: EnumAssetType
	AvatarBackground: EnumAssetType
	BackAccessory: EnumAssetType
	Badge: EnumAssetType
	ClimbAnimation: EnumAssetType
	DeathAnimation: EnumAssetType
	Decal: EnumAssetType
	DressSkirtAccessory: EnumAssetType
	DynamicHead: EnumAssetType
	EarAccessory: EnumAssetType
	EmoteAnimation: EnumAssetType
	EyeAccessory: EnumAssetType
	EyeMakeup: EnumAssetType
	EyebrowAccessory: EnumAssetType
	EyelashAccessory: EnumAssetType
	Face: EnumAssetType
	FaceAccessory: EnumAssetType
	FaceMakeup: EnumAssetType
	FallAnimation: EnumAssetType
	FontFamily: EnumAssetType
	FrontAccessory: EnumAssetType
	GamePass: EnumAssetType
	Gear: EnumAssetType
	HairAccessory: EnumAssetType
	Hat: EnumAssetType
	Head: EnumAssetType
	IdleAnimation: EnumAssetType
	Image: EnumAssetType
	JacketAccessory: EnumAssetType
	JumpAnimation: EnumAssetType
	LeftArm: EnumAssetType
	LeftLeg: EnumAssetType
	LeftShoeAccessory: EnumAssetType
	LipMakeup: EnumAssetType
	Lua: EnumAssetType
	Mesh: EnumAssetType
	MeshPart: EnumAssetType
	Model: EnumAssetType
	MoodAnimation: EnumAssetType
	NeckAccessory: EnumAssetType
	Package: EnumAssetType
	Pants: EnumAssetType
	PantsAccessory: EnumAssetType
	Place: EnumAssetType
	Plugin: EnumAssetType
	PoseAnimation: EnumAssetType
	RightArm: EnumAssetType
	RightLeg: EnumAssetType
	RightShoeAccessory: EnumAssetType
	RunAnimation: EnumAssetType
	Shirt: EnumAssetType
	ShirtAccessory: EnumAssetType
	ShortsAccessory: EnumAssetType
	ShoulderAccessory: EnumAssetType
	SweaterAccessory: EnumAssetType
	SwimAnimation: EnumAssetType
	TShirt: EnumAssetType
	TShirtAccessory: EnumAssetType
	TeeShirt: EnumAssetType -- deprecated
	TeeShirtAccessory: EnumAssetType -- deprecated
	TextDocument: EnumAssetType
	Torso: EnumAssetType
	Video: EnumAssetType
	WaistAccessory: EnumAssetType
	WalkAnimation: EnumAssetType
	function FromName(self, name: string): EnumAssetType?
	function FromValue(self, value: number): EnumAssetType?
	function GetEnumItems(self): { EnumAssetType }
end
declare extern type EnumAssetTypeVerification extends EnumItem with end
declare extern type EnumAssetTypeVerification_INTERNAL extends Enum with
	Always: EnumAssetTypeVerification
	ClientOnly: EnumAssetTypeVerification
	Default: EnumAssetTypeVerification
	function FromName(self, name: string): EnumAssetTypeVerification?
	function FromValue(self, value: number): EnumAssetTypeVerification?
	function GetEnumItems(self): { EnumAssetTypeVerification }
end
declare extern type EnumAudioApiRollout extends EnumItem with end
declare extern type EnumAudioApiRollout_INTERNAL extends Enum with
	Automatic: EnumAudioApiRollout
	Disabled: EnumAudioApiRollout
	Enabled: EnumAudioApiRollout
	function FromName(self, name: string): EnumAudioApiRollout?
	function FromValue(self, value: number): EnumAudioApiRollout?
	function GetEnumItems(self): { EnumAudioApiRollout }
end
declare extern type EnumAudioCaptureMode extends EnumItem with end
declare extern type EnumAudioCaptureMode_INTERNAL extends Enum with
	function FromName(self, name: string): EnumAudioCaptureMode?
	function FromValue(self, value: number): EnumAudioCaptureMode?
	function GetEnumItems(self): { EnumAudioCaptureMode }
end
declare extern type EnumAudioChannelLayout extends EnumItem with end
declare extern type EnumAudioChannelLayout_INTERNAL extends Enum with
	Mono: EnumAudioChannelLayout
	Quad: EnumAudioChannelLayout
	Stereo: EnumAudioChannelLayout
	Surround_5: EnumAudioChannelLayout
	Surround_5_1: EnumAudioChannelLayout
	Surround_7_1: EnumAudioChannelLayout
	Surround_7_1_4: EnumAudioChannelLayout
	function FromName(self, name: string): EnumAudioChannelLayout?
	function FromValue(self, value: number): EnumAudioChannelLayout?
	function GetEnumItems(self): { EnumAudioChannelLayout }
end
declare extern type EnumAudioFilterType extends EnumItem with end
declare extern type EnumAudioFilterType_INTERNAL extends Enum with
	Bandpass: EnumAudioFilterType
	HighShelf: EnumAudioFilterType
	Highpass12dB: EnumAudioFilterType
	Highpass24dB: EnumAudioFilterType
	Highpass48dB: EnumAudioFilterType
	LowShelf: EnumAudioFilterType
	Lowpass12dB: EnumAudioFilterType
	Lowpass24dB: EnumAudioFilterType
	Lowpass48dB: EnumAudioFilterType
	Lowpass6dB: EnumAudioFilterType
	Notch: EnumAudioFilterType
	Peak: EnumAudioFilterType
	function FromName(self, name: string): EnumAudioFilterType?
	function FromValue(self, value: number): EnumAudioFilterType?
	function GetEnumItems(self): { EnumAudioFilterType }
end
declare extern type EnumAudioPositionType extends EnumItem with end
declare extern type EnumAudioPositionType_INTERNAL extends Enum with
	Instance: EnumAudioPositionType
	Parent: EnumAudioPositionType
	function FromName(self, name: string): EnumAudioPositionType?
	function FromValue(self, value: number): EnumAudioPositionType?
	function GetEnumItems(self): { EnumAudioPositionType }
end
declare extern type EnumAudioSampleFormat extends EnumItem with end
declare extern type EnumAudioSampleFormat_INTERNAL extends Enum with
	Float32: EnumAudioSampleFormat
	Int16: EnumAudioSampleFormat
	function FromName(self, name: string): EnumAudioSampleFormat?
	function FromValue(self, value: number): EnumAudioSampleFormat?
	function GetEnumItems(self): { EnumAudioSampleFormat }
end
declare extern type EnumAudioSimulationFidelity extends EnumItem with end
declare extern type EnumAudioSimulationFidelity_INTERNAL extends Enum with
	Automatic: EnumAudioSimulationFidelity
	None: EnumAudioSimulationFidelity
	function FromName(self, name: string): EnumAudioSimulationFidelity?
	function FromValue(self, value: number): EnumAudioSimulationFidelity?
	function GetEnumItems(self): { EnumAudioSimulationFidelity }
end
declare extern type EnumAudioSubType extends EnumItem with end
declare extern type EnumAudioSubType_INTERNAL extends Enum with
	Music: EnumAudioSubType
	SoundEffect: EnumAudioSubType
	function FromName(self, name: string): EnumAudioSubType?
	function FromValue(self, value: number): EnumAudioSubType?
	function GetEnumItems(self): { EnumAudioSubType }
end
declare extern type EnumAudioWindowSize extends EnumItem with end
declare extern type EnumAudioWindowSize_INTERNAL extends Enum with
	Large: EnumAudioWindowSize
	Medium: EnumAudioWindowSize
	Small: EnumAudioWindowSize
	function FromName(self, name: string): EnumAudioWindowSize?
	function FromValue(self, value: number): EnumAudioWindowSize?
	function GetEnumItems(self): { EnumAudioWindowSize }
end
declare extern type EnumAuthorityMode extends EnumItem with end
declare extern type EnumAuthorityMode_INTERNAL extends Enum with
	Automatic: EnumAuthorityMode
	Server: EnumAuthorityMode
	function FromName(self, name: string): EnumAuthorityMode?
	function FromValue(self, value: number): EnumAuthorityMode?
	function GetEnumItems(self): { EnumAuthorityMode }
end
declare extern type EnumAutoIndentRule extends EnumItem with end
declare extern type EnumAutoIndentRule_INTERNAL extends Enum with
	Absolute: EnumAutoIndentRule
	Off: EnumAutoIndentRule
	Relative: EnumAutoIndentRule
	function FromName(self, name: string): EnumAutoIndentRule?
	function FromValue(self, value: number): EnumAutoIndentRule?
	function GetEnumItems(self): { EnumAutoIndentRule }
end
declare extern type EnumAutomaticSize extends EnumItem with end
declare extern type EnumAutomaticSize_INTERNAL extends Enum with
	None: EnumAutomaticSize
	X: EnumAutomaticSize
	XY: EnumAutomaticSize
	Y: EnumAutomaticSize
	function FromName(self, name: string): EnumAutomaticSize?
	function FromValue(self, value: number): EnumAutomaticSize?
	function GetEnumItems(self): { EnumAutomaticSize }
end
declare extern type EnumAvatarAssetType extends EnumItem with end
declare extern type EnumAvatarAssetType_INTERNAL extends Enum with
	AvatarBackground: EnumAvatarAssetType
	BackAccessory: EnumAvatarAssetType
	ClimbAnimation: EnumAvatarAssetType
	DressSkirtAccessory: EnumAvatarAssetType
	DynamicHead: EnumAvatarAssetType
	EmoteAnimation: EnumAvatarAssetType
	EyeMakeup: EnumAvatarAssetType
	EyebrowAccessory: EnumAvatarAssetType
	EyelashAccessory: EnumAvatarAssetType
	Face: EnumAvatarAssetType
	FaceAccessory: EnumAvatarAssetType
	FaceMakeup: EnumAvatarAssetType
	FallAnimation: EnumAvatarAssetType
	FrontAccessory: EnumAvatarAssetType
	Gear: EnumAvatarAssetType
	HairAccessory: EnumAvatarAssetType
	Hat: EnumAvatarAssetType
	Head: EnumAvatarAssetType
	IdleAnimation: EnumAvatarAssetType
	JacketAccessory: EnumAvatarAssetType
	JumpAnimation: EnumAvatarAssetType
	LeftArm: EnumAvatarAssetType
	LeftLeg: EnumAvatarAssetType
	LeftShoeAccessory: EnumAvatarAssetType
	LipMakeup: EnumAvatarAssetType
	MoodAnimation: EnumAvatarAssetType
	NeckAccessory: EnumAvatarAssetType
	Pants: EnumAvatarAssetType
	PantsAccessory: EnumAvatarAssetType
	RightArm: EnumAvatarAssetType
	RightLeg: EnumAvatarAssetType
	RightShoeAccessory: EnumAvatarAssetType
	RunAnimation: EnumAvatarAssetType
	Shirt: EnumAvatarAssetType
	ShirtAccessory: EnumAvatarAssetType
	ShortsAccessory: EnumAvatarAssetType
	ShoulderAccessory: EnumAvatarAssetType
	SweaterAccessory: EnumAvatarAssetType
	SwimAnimation: EnumAvatarAssetType
	TShirt: EnumAvatarAssetType
	TShirtAccessory: EnumAvatarAssetType
	TeeShirtAccessory: EnumAvatarAssetType -- deprecated
	Torso: EnumAvatarAssetType
	WaistAccessory: EnumAvatarAssetType
	WalkAnimation: EnumAvatarAssetType
	function FromName(self, name: string): EnumAvatarAssetType?
	function FromValue(self, value: number): EnumAvatarAssetType?
	function GetEnumItems(self): { EnumAvatarAssetType }
end
declare extern type EnumAvatarChatServiceFeature extends EnumItem with end
declare extern type EnumAvatarChatServiceFeature_INTERNAL extends Enum with
	None: EnumAvatarChatServiceFeature
	PlaceAudio: EnumAvatarChatServiceFeature
	PlaceVideo: EnumAvatarChatServiceFeature
	UniverseAudio: EnumAvatarChatServiceFeature
	UniverseVideo: EnumAvatarChatServiceFeature
	UserAudio: EnumAvatarChatServiceFeature
	UserAudioEligible: EnumAvatarChatServiceFeature
	UserBanned: EnumAvatarChatServiceFeature
	UserVerifiedForVoice: EnumAvatarChatServiceFeature
	UserVideo: EnumAvatarChatServiceFeature
	UserVideoEligible: EnumAvatarChatServiceFeature
	function FromName(self, name: string): EnumAvatarChatServiceFeature?
	function FromValue(self, value: number): EnumAvatarChatServiceFeature?
	function GetEnumItems(self): { EnumAvatarChatServiceFeature }
end
declare extern type EnumAvatarContextMenuOption extends EnumItem with end
declare extern type EnumAvatarContextMenuOption_INTERNAL extends Enum with
	Chat: EnumAvatarContextMenuOption
	Emote: EnumAvatarContextMenuOption
	Friend: EnumAvatarContextMenuOption
	InspectMenu: EnumAvatarContextMenuOption
	function FromName(self, name: string): EnumAvatarContextMenuOption?
	function FromValue(self, value: number): EnumAvatarContextMenuOption?
	function GetEnumItems(self): { EnumAvatarContextMenuOption }
end
declare extern type EnumAvatarGenerationError extends EnumItem with end
declare extern type EnumAvatarGenerationError_INTERNAL extends Enum with
	Canceled: EnumAvatarGenerationError
	DownloadFailed: EnumAvatarGenerationError
	JobNotFound: EnumAvatarGenerationError
	None: EnumAvatarGenerationError
	Offensive: EnumAvatarGenerationError
	Timeout: EnumAvatarGenerationError
	Unknown: EnumAvatarGenerationError
	function FromName(self, name: string): EnumAvatarGenerationError?
	function FromValue(self, value: number): EnumAvatarGenerationError?
	function GetEnumItems(self): { EnumAvatarGenerationError }
end
declare extern type EnumAvatarItemType extends EnumItem with end
declare extern type EnumAvatarItemType_INTERNAL extends Enum with
	Asset: EnumAvatarItemType
	Bundle: EnumAvatarItemType
	function FromName(self, name: string): EnumAvatarItemType?
	function FromValue(self, value: number): EnumAvatarItemType?
	function GetEnumItems(self): { EnumAvatarItemType }
end
declare extern type EnumAvatarPromptResult extends EnumItem with end
declare extern type EnumAvatarPromptResult_INTERNAL extends Enum with
	Failed: EnumAvatarPromptResult
	PermissionDenied: EnumAvatarPromptResult
	Success: EnumAvatarPromptResult
	function FromName(self, name: string): EnumAvatarPromptResult?
	function FromValue(self, value: number): EnumAvatarPromptResult?
	function GetEnumItems(self): { EnumAvatarPromptResult }
end
declare extern type EnumAvatarSettingsAccessoryLimitMethod extends EnumItem with end
declare extern type EnumAvatarSettingsAccessoryLimitMethod_INTERNAL extends Enum with
	PreviewRemove: EnumAvatarSettingsAccessoryLimitMethod
	PreviewScale: EnumAvatarSettingsAccessoryLimitMethod
	Remove: EnumAvatarSettingsAccessoryLimitMethod
	Scale: EnumAvatarSettingsAccessoryLimitMethod
	function FromName(self, name: string): EnumAvatarSettingsAccessoryLimitMethod?
	function FromValue(self, value: number): EnumAvatarSettingsAccessoryLimitMethod?
	function GetEnumItems(self): { EnumAvatarSettingsAccessoryLimitMethod }
end
declare extern type EnumAvatarSettingsAccessoryMode extends EnumItem with end
declare extern type EnumAvatarSettingsAccessoryMode_INTERNAL extends Enum with
	CustomLimit: EnumAvatarSettingsAccessoryMode
	PlayerChoice: EnumAvatarSettingsAccessoryMode
	function FromName(self, name: string): EnumAvatarSettingsAccessoryMode?
	function FromValue(self, value: number): EnumAvatarSettingsAccessoryMode?
	function GetEnumItems(self): { EnumAvatarSettingsAccessoryMode }
end
declare extern type EnumAvatarSettingsAnimationClipsMode extends EnumItem with end
declare extern type EnumAvatarSettingsAnimationClipsMode_INTERNAL extends Enum with
	CustomClips: EnumAvatarSettingsAnimationClipsMode
	PlayerChoice: EnumAvatarSettingsAnimationClipsMode
	function FromName(self, name: string): EnumAvatarSettingsAnimationClipsMode?
	function FromValue(self, value: number): EnumAvatarSettingsAnimationClipsMode?
	function GetEnumItems(self): { EnumAvatarSettingsAnimationClipsMode }
end
declare extern type EnumAvatarSettingsAnimationPacksMode extends EnumItem with end
declare extern type EnumAvatarSettingsAnimationPacksMode_INTERNAL extends Enum with
	PlayerChoice: EnumAvatarSettingsAnimationPacksMode
	StandardR15: EnumAvatarSettingsAnimationPacksMode
	StandardR6: EnumAvatarSettingsAnimationPacksMode
	function FromName(self, name: string): EnumAvatarSettingsAnimationPacksMode?
	function FromValue(self, value: number): EnumAvatarSettingsAnimationPacksMode?
	function GetEnumItems(self): { EnumAvatarSettingsAnimationPacksMode }
end
declare extern type EnumAvatarSettingsAppearanceMode extends EnumItem with end
declare extern type EnumAvatarSettingsAppearanceMode_INTERNAL extends Enum with
	CustomBody: EnumAvatarSettingsAppearanceMode
	CustomParts: EnumAvatarSettingsAppearanceMode
	PlayerChoice: EnumAvatarSettingsAppearanceMode
	function FromName(self, name: string): EnumAvatarSettingsAppearanceMode?
	function FromValue(self, value: number): EnumAvatarSettingsAppearanceMode?
	function GetEnumItems(self): { EnumAvatarSettingsAppearanceMode }
end
declare extern type EnumAvatarSettingsBuildMode extends EnumItem with end
declare extern type EnumAvatarSettingsBuildMode_INTERNAL extends Enum with
	CustomBuild: EnumAvatarSettingsBuildMode
	PlayerChoice: EnumAvatarSettingsBuildMode
	function FromName(self, name: string): EnumAvatarSettingsBuildMode?
	function FromValue(self, value: number): EnumAvatarSettingsBuildMode?
	function GetEnumItems(self): { EnumAvatarSettingsBuildMode }
end
declare extern type EnumAvatarSettingsCharacterControllerMode extends EnumItem with end
declare extern type EnumAvatarSettingsCharacterControllerMode_INTERNAL extends Enum with
	LegacyHumanoid: EnumAvatarSettingsCharacterControllerMode
	LuaCharacterController: EnumAvatarSettingsCharacterControllerMode
	function FromName(self, name: string): EnumAvatarSettingsCharacterControllerMode?
	function FromValue(self, value: number): EnumAvatarSettingsCharacterControllerMode?
	function GetEnumItems(self): { EnumAvatarSettingsCharacterControllerMode }
end
declare extern type EnumAvatarSettingsClothingMode extends EnumItem with end
declare extern type EnumAvatarSettingsClothingMode_INTERNAL extends Enum with
	CustomLimit: EnumAvatarSettingsClothingMode
	PlayerChoice: EnumAvatarSettingsClothingMode
	function FromName(self, name: string): EnumAvatarSettingsClothingMode?
	function FromValue(self, value: number): EnumAvatarSettingsClothingMode?
	function GetEnumItems(self): { EnumAvatarSettingsClothingMode }
end
declare extern type EnumAvatarSettingsCollisionMode extends EnumItem with end
declare extern type EnumAvatarSettingsCollisionMode_INTERNAL extends Enum with
	Default: EnumAvatarSettingsCollisionMode
	Legacy: EnumAvatarSettingsCollisionMode
	SingleCollider: EnumAvatarSettingsCollisionMode
	function FromName(self, name: string): EnumAvatarSettingsCollisionMode?
	function FromValue(self, value: number): EnumAvatarSettingsCollisionMode?
	function GetEnumItems(self): { EnumAvatarSettingsCollisionMode }
end
declare extern type EnumAvatarSettingsCustomAccessoryMode extends EnumItem with end
declare extern type EnumAvatarSettingsCustomAccessoryMode_INTERNAL extends Enum with
	CustomAccessories: EnumAvatarSettingsCustomAccessoryMode
	PlayerChoice: EnumAvatarSettingsCustomAccessoryMode
	function FromName(self, name: string): EnumAvatarSettingsCustomAccessoryMode?
	function FromValue(self, value: number): EnumAvatarSettingsCustomAccessoryMode?
	function GetEnumItems(self): { EnumAvatarSettingsCustomAccessoryMode }
end
declare extern type EnumAvatarSettingsCustomBodyType extends EnumItem with end
declare extern type EnumAvatarSettingsCustomBodyType_INTERNAL extends Enum with
	AvatarReference: EnumAvatarSettingsCustomBodyType
	BundleId: EnumAvatarSettingsCustomBodyType
	function FromName(self, name: string): EnumAvatarSettingsCustomBodyType?
	function FromValue(self, value: number): EnumAvatarSettingsCustomBodyType?
	function GetEnumItems(self): { EnumAvatarSettingsCustomBodyType }
end
declare extern type EnumAvatarSettingsCustomClothingMode extends EnumItem with end
declare extern type EnumAvatarSettingsCustomClothingMode_INTERNAL extends Enum with
	CustomClothing: EnumAvatarSettingsCustomClothingMode
	PlayerChoice: EnumAvatarSettingsCustomClothingMode
	function FromName(self, name: string): EnumAvatarSettingsCustomClothingMode?
	function FromValue(self, value: number): EnumAvatarSettingsCustomClothingMode?
	function GetEnumItems(self): { EnumAvatarSettingsCustomClothingMode }
end
declare extern type EnumAvatarSettingsHitAndTouchDetectionMode extends EnumItem with end
declare extern type EnumAvatarSettingsHitAndTouchDetectionMode_INTERNAL extends Enum with
	UseCollider: EnumAvatarSettingsHitAndTouchDetectionMode
	UseParts: EnumAvatarSettingsHitAndTouchDetectionMode
	function FromName(self, name: string): EnumAvatarSettingsHitAndTouchDetectionMode?
	function FromValue(self, value: number): EnumAvatarSettingsHitAndTouchDetectionMode?
	function GetEnumItems(self): { EnumAvatarSettingsHitAndTouchDetectionMode }
end
declare extern type EnumAvatarSettingsJumpMode extends EnumItem with end
declare extern type EnumAvatarSettingsJumpMode_INTERNAL extends Enum with
	JumpHeight: EnumAvatarSettingsJumpMode
	JumpPower: EnumAvatarSettingsJumpMode
	function FromName(self, name: string): EnumAvatarSettingsJumpMode?
	function FromValue(self, value: number): EnumAvatarSettingsJumpMode?
	function GetEnumItems(self): { EnumAvatarSettingsJumpMode }
end
declare extern type EnumAvatarSettingsLegacyCollisionMode extends EnumItem with end
declare extern type EnumAvatarSettingsLegacyCollisionMode_INTERNAL extends Enum with
	InnerBoxColliders: EnumAvatarSettingsLegacyCollisionMode
	R6Colliders: EnumAvatarSettingsLegacyCollisionMode
	function FromName(self, name: string): EnumAvatarSettingsLegacyCollisionMode?
	function FromValue(self, value: number): EnumAvatarSettingsLegacyCollisionMode?
	function GetEnumItems(self): { EnumAvatarSettingsLegacyCollisionMode }
end
declare extern type EnumAvatarSettingsScaleMode extends EnumItem with end
declare extern type EnumAvatarSettingsScaleMode_INTERNAL extends Enum with
	CustomScale: EnumAvatarSettingsScaleMode
	PlayerChoice: EnumAvatarSettingsScaleMode
	function FromName(self, name: string): EnumAvatarSettingsScaleMode?
	function FromValue(self, value: number): EnumAvatarSettingsScaleMode?
	function GetEnumItems(self): { EnumAvatarSettingsScaleMode }
end
declare extern type EnumAvatarThumbnailCustomizationType extends EnumItem with end
declare extern type EnumAvatarThumbnailCustomizationType_INTERNAL extends Enum with
	Closeup: EnumAvatarThumbnailCustomizationType
	FullBody: EnumAvatarThumbnailCustomizationType
	function FromName(self, name: string): EnumAvatarThumbnailCustomizationType?
	function FromValue(self, value: number): EnumAvatarThumbnailCustomizationType?
	function GetEnumItems(self): { EnumAvatarThumbnailCustomizationType }
end
declare extern type EnumAvatarUnificationMode extends EnumItem with end
declare extern type EnumAvatarUnificationMode_INTERNAL extends Enum with
	Default: EnumAvatarUnificationMode
	Disabled: EnumAvatarUnificationMode
	Enabled: EnumAvatarUnificationMode
	function FromName(self, name: string): EnumAvatarUnificationMode?
	function FromValue(self, value: number): EnumAvatarUnificationMode?
	function GetEnumItems(self): { EnumAvatarUnificationMode }
end
declare extern type EnumAxis extends EnumItem with end
declare extern type EnumAxis_INTERNAL extends Enum with
	Back: EnumAxis -- deprecated
	Bottom: EnumAxis -- deprecated
	Front: EnumAxis -- deprecated
	Left: EnumAxis -- deprecated
	Right: EnumAxis -- deprecated
	Top: EnumAxis -- deprecated
	X: EnumAxis
	Y: EnumAxis
	Z: EnumAxis
	function FromName(self, name: string): EnumAxis?
	function FromValue(self, value: number): EnumAxis?
	function GetEnumItems(self): { EnumAxis }
end
declare extern type EnumBasicMeshPartShape extends EnumItem with end
declare extern type EnumBasicMeshPartShape_INTERNAL extends Enum with
	Capsule: EnumBasicMeshPartShape
	Cone: EnumBasicMeshPartShape
	RoundedBox: EnumBasicMeshPartShape
	function FromName(self, name: string): EnumBasicMeshPartShape?
	function FromValue(self, value: number): EnumBasicMeshPartShape?
	function GetEnumItems(self): { EnumBasicMeshPartShape }
end
declare extern type EnumBenefitType extends EnumItem with end
declare extern type EnumBenefitType_INTERNAL extends Enum with
	AvatarAsset: EnumBenefitType
	AvatarBundle: EnumBenefitType
	DeveloperProduct: EnumBenefitType
	function FromName(self, name: string): EnumBenefitType?
	function FromValue(self, value: number): EnumBenefitType?
	function GetEnumItems(self): { EnumBenefitType }
end
declare extern type EnumBinType extends EnumItem with end
declare extern type EnumBinType_INTERNAL extends Enum with
	Clone: EnumBinType
	GameTool: EnumBinType
	Grab: EnumBinType
	Hammer: EnumBinType
	Laser: EnumBinType -- deprecated
	Rocket: EnumBinType -- deprecated
	Script: EnumBinType
	Slingshot: EnumBinType -- deprecated
	function FromName(self, name: string): EnumBinType?
	function FromValue(self, value: number): EnumBinType?
	function GetEnumItems(self): { EnumBinType }
end
declare extern type EnumBodyPart extends EnumItem with end
declare extern type EnumBodyPart_INTERNAL extends Enum with
	Head: EnumBodyPart
	LeftArm: EnumBodyPart
	LeftLeg: EnumBodyPart
	RightArm: EnumBodyPart
	RightLeg: EnumBodyPart
	Torso: EnumBodyPart
	function FromName(self, name: string): EnumBodyPart?
	function FromValue(self, value: number): EnumBodyPart?
	function GetEnumItems(self): { EnumBodyPart }
end
declare extern type EnumBodyPartR15 extends EnumItem with end
declare extern type EnumBodyPartR15_INTERNAL extends Enum with
	Head: EnumBodyPartR15
	LeftFoot: EnumBodyPartR15
	LeftHand: EnumBodyPartR15
	LeftLowerArm: EnumBodyPartR15
	LeftLowerLeg: EnumBodyPartR15
	LeftUpperArm: EnumBodyPartR15
	LeftUpperLeg: EnumBodyPartR15
	LowerTorso: EnumBodyPartR15
	RightFoot: EnumBodyPartR15
	RightHand: EnumBodyPartR15
	RightLowerArm: EnumBodyPartR15
	RightLowerLeg: EnumBodyPartR15
	RightUpperArm: EnumBodyPartR15
	RightUpperLeg: EnumBodyPartR15
	RootPart: EnumBodyPartR15
	Unknown: EnumBodyPartR15
	UpperTorso: EnumBodyPartR15
	function FromName(self, name: string): EnumBodyPartR15?
	function FromValue(self, value: number): EnumBodyPartR15?
	function GetEnumItems(self): { EnumBodyPartR15 }
end
declare extern type EnumBorderMode extends EnumItem with end
declare extern type EnumBorderMode_INTERNAL extends Enum with
	Inset: EnumBorderMode
	Middle: EnumBorderMode
	Outline: EnumBorderMode
	function FromName(self, name: string): EnumBorderMode?
	function FromValue(self, value: number): EnumBorderMode?
	function GetEnumItems(self): { EnumBorderMode }
end
declare extern type EnumBorderStrokePosition extends EnumItem with end
declare extern type EnumBorderStrokePosition_INTERNAL extends Enum with
	Center: EnumBorderStrokePosition
	Inner: EnumBorderStrokePosition
	Outer: EnumBorderStrokePosition
	function FromName(self, name: string): EnumBorderStrokePosition?
	function FromValue(self, value: number): EnumBorderStrokePosition?
	function GetEnumItems(self): { EnumBorderStrokePosition }
end
declare extern type EnumBranchStatus extends EnumItem with end
declare extern type EnumBranchStatus_INTERNAL extends Enum with
	Archived: EnumBranchStatus
	Draft: EnumBranchStatus
	Merged: EnumBranchStatus
	ReadyToMerge: EnumBranchStatus
	function FromName(self, name: string): EnumBranchStatus?
	function FromValue(self, value: number): EnumBranchStatus?
	function GetEnumItems(self): { EnumBranchStatus }
end
declare extern type EnumBreakReason extends EnumItem with end
declare extern type EnumBreakReason_INTERNAL extends Enum with
	Error: EnumBreakReason
	Other: EnumBreakReason
	SpecialBreakpoint: EnumBreakReason
	UserBreakpoint: EnumBreakReason
	function FromName(self, name: string): EnumBreakReason?
	function FromValue(self, value: number): EnumBreakReason?
	function GetEnumItems(self): { EnumBreakReason }
end
declare extern type EnumBreakpointRemoveReason extends EnumItem with end
declare extern type EnumBreakpointRemoveReason_INTERNAL extends Enum with
	Requested: EnumBreakpointRemoveReason
	ScriptChanged: EnumBreakpointRemoveReason
	ScriptRemoved: EnumBreakpointRemoveReason
	function FromName(self, name: string): EnumBreakpointRemoveReason?
	function FromValue(self, value: number): EnumBreakpointRemoveReason?
	function GetEnumItems(self): { EnumBreakpointRemoveReason }
end
declare extern type EnumBulkMoveMode extends EnumItem with end
declare extern type EnumBulkMoveMode_INTERNAL extends Enum with
	FireAllEvents: EnumBulkMoveMode
	FireCFrameChanged: EnumBulkMoveMode
	function FromName(self, name: string): EnumBulkMoveMode?
	function FromValue(self, value: number): EnumBulkMoveMode?
	function GetEnumItems(self): { EnumBulkMoveMode }
end
declare extern type EnumBundleType extends EnumItem with end
declare extern type EnumBundleType_INTERNAL extends Enum with
	Animations: EnumBundleType
	BodyParts: EnumBundleType
	DynamicHead: EnumBundleType
	DynamicHeadAvatar: EnumBundleType
	Shoes: EnumBundleType
	function FromName(self, name: string): EnumBundleType?
	function FromValue(self, value: number): EnumBundleType?
	function GetEnumItems(self): { EnumBundleType }
end
declare extern type EnumButton extends EnumItem with end
declare extern type EnumButton_INTERNAL extends Enum with
	Dismount: EnumButton
	Jump: EnumButton
	function FromName(self, name: string): EnumButton?
	function FromValue(self, value: number): EnumButton?
	function GetEnumItems(self): { EnumButton }
end
declare extern type EnumButtonStyle extends EnumItem with end
declare extern type EnumButtonStyle_INTERNAL extends Enum with
	Custom: EnumButtonStyle
	RobloxButton: EnumButtonStyle
	RobloxButtonDefault: EnumButtonStyle
	RobloxRoundButton: EnumButtonStyle
	RobloxRoundDefaultButton: EnumButtonStyle
	RobloxRoundDropdownButton: EnumButtonStyle
	function FromName(self, name: string): EnumButtonStyle?
	function FromValue(self, value: number): EnumButtonStyle?
	function GetEnumItems(self): { EnumButtonStyle }
end
declare extern type EnumCageType extends EnumItem with end
declare extern type EnumCageType_INTERNAL extends Enum with
	Inner: EnumCageType
	Outer: EnumCageType
	function FromName(self, name: string): EnumCageType?
	function FromValue(self, value: number): EnumCageType?
	function GetEnumItems(self): { EnumCageType }
end
declare extern type EnumCameraMode extends EnumItem with end
declare extern type EnumCameraMode_INTERNAL extends Enum with
	Classic: EnumCameraMode
	LockFirstPerson: EnumCameraMode
	function FromName(self, name: string): EnumCameraMode?
	function FromValue(self, value: number): EnumCameraMode?
	function GetEnumItems(self): { EnumCameraMode }
end
declare extern type EnumCameraNavigationModel extends EnumItem with end
declare extern type EnumCameraNavigationModel_INTERNAL extends Enum with
	IndustryCompatible: EnumCameraNavigationModel
	Roblox: EnumCameraNavigationModel
	function FromName(self, name: string): EnumCameraNavigationModel?
	function FromValue(self, value: number): EnumCameraNavigationModel?
	function GetEnumItems(self): { EnumCameraNavigationModel }
end
declare extern type EnumCameraPanMode extends EnumItem with end
declare extern type EnumCameraPanMode_INTERNAL extends Enum with
	Classic: EnumCameraPanMode
	EdgeBump: EnumCameraPanMode
	function FromName(self, name: string): EnumCameraPanMode?
	function FromValue(self, value: number): EnumCameraPanMode?
	function GetEnumItems(self): { EnumCameraPanMode }
end
declare extern type EnumCameraSpeedAdjustBinding extends EnumItem with end
declare extern type EnumCameraSpeedAdjustBinding_INTERNAL extends Enum with
	AltScroll: EnumCameraSpeedAdjustBinding
	None: EnumCameraSpeedAdjustBinding
	RmbScroll: EnumCameraSpeedAdjustBinding
	function FromName(self, name: string): EnumCameraSpeedAdjustBinding?
	function FromValue(self, value: number): EnumCameraSpeedAdjustBinding?
	function GetEnumItems(self): { EnumCameraSpeedAdjustBinding }
end
declare extern type EnumCameraType extends EnumItem with end
declare extern type EnumCameraType_INTERNAL extends Enum with
	Attach: EnumCameraType
	Custom: EnumCameraType
	Fixed: EnumCameraType
	Follow: EnumCameraType
	Orbital: EnumCameraType
	Scriptable: EnumCameraType
	Track: EnumCameraType
	Watch: EnumCameraType
	function FromName(self, name: string): EnumCameraType?
	function FromValue(self, value: number): EnumCameraType?
	function GetEnumItems(self): { EnumCameraType }
end
declare extern type EnumCanCollaborateError extends EnumItem with end
declare extern type EnumCanCollaborateError_INTERNAL extends Enum with
	AgeVerificationCountryBlocked: EnumCanCollaborateError
	Invalid: EnumCanCollaborateError
	None: EnumCanCollaborateError
	NotAgeVerified: EnumCanCollaborateError
	NotAuthorized: EnumCanCollaborateError
	NotFound: EnumCanCollaborateError
	OtherCollaboratorSettingsPreventTrust: EnumCanCollaborateError
	OtherUserCannotCollaborate: EnumCanCollaborateError
	OutsideAgeBucket: EnumCanCollaborateError
	OutsideAgeBucketTcPc: EnumCanCollaborateError
	OutsideOwnerAgeBucket: EnumCanCollaborateError
	PCBlock: EnumCanCollaborateError
	TooManyCollaborators: EnumCanCollaborateError
	function FromName(self, name: string): EnumCanCollaborateError?
	function FromValue(self, value: number): EnumCanCollaborateError?
	function GetEnumItems(self): { EnumCanCollaborateError }
end
declare extern type EnumCaptureGalleryPermission extends EnumItem with end
declare extern type EnumCaptureGalleryPermission_INTERNAL extends Enum with
	ReadAndUpload: EnumCaptureGalleryPermission
	function FromName(self, name: string): EnumCaptureGalleryPermission?
	function FromValue(self, value: number): EnumCaptureGalleryPermission?
	function GetEnumItems(self): { EnumCaptureGalleryPermission }
end
declare extern type EnumCaptureType extends EnumItem with end
declare extern type EnumCaptureType_INTERNAL extends Enum with
	Screenshot: EnumCaptureType
	Video: EnumCaptureType
	function FromName(self, name: string): EnumCaptureType?
	function FromValue(self, value: number): EnumCaptureType?
	function GetEnumItems(self): { EnumCaptureType }
end
declare extern type EnumCatalogCategoryFilter extends EnumItem with end
declare extern type EnumCatalogCategoryFilter_INTERNAL extends Enum with
	Collectibles: EnumCatalogCategoryFilter
	CommunityCreations: EnumCatalogCategoryFilter
	Featured: EnumCatalogCategoryFilter
	None: EnumCatalogCategoryFilter
	Premium: EnumCatalogCategoryFilter
	Recommended: EnumCatalogCategoryFilter
	function FromName(self, name: string): EnumCatalogCategoryFilter?
	function FromValue(self, value: number): EnumCatalogCategoryFilter?
	function GetEnumItems(self): { EnumCatalogCategoryFilter }
end
declare extern type EnumCatalogSortAggregation extends EnumItem with end
declare extern type EnumCatalogSortAggregation_INTERNAL extends Enum with
	AllTime: EnumCatalogSortAggregation
	Past12Hours: EnumCatalogSortAggregation
	Past3Days: EnumCatalogSortAggregation
	PastDay: EnumCatalogSortAggregation
	PastMonth: EnumCatalogSortAggregation
	PastWeek: EnumCatalogSortAggregation
	function FromName(self, name: string): EnumCatalogSortAggregation?
	function FromValue(self, value: number): EnumCatalogSortAggregation?
	function GetEnumItems(self): { EnumCatalogSortAggregation }
end
declare extern type EnumCatalogSortType extends EnumItem with end
declare extern type EnumCatalogSortType_INTERNAL extends Enum with
	Bestselling: EnumCatalogSortType
	MostFavorited: EnumCatalogSortType
	PriceHighToLow: EnumCatalogSortType
	PriceLowToHigh: EnumCatalogSortType
	RecentlyCreated: EnumCatalogSortType
	RecentlyUpdated: EnumCatalogSortType -- deprecated
	Relevance: EnumCatalogSortType
	function FromName(self, name: string): EnumCatalogSortType?
	function FromValue(self, value: number): EnumCatalogSortType?
	function GetEnumItems(self): { EnumCatalogSortType }
end
declare extern type EnumCellBlock extends EnumItem with end
declare extern type EnumCellBlock_INTERNAL extends Enum with
	CornerWedge: EnumCellBlock
	HorizontalWedge: EnumCellBlock
	InverseCornerWedge: EnumCellBlock
	Solid: EnumCellBlock
	VerticalWedge: EnumCellBlock
	function FromName(self, name: string): EnumCellBlock?
	function FromValue(self, value: number): EnumCellBlock?
	function GetEnumItems(self): { EnumCellBlock }
end
declare extern type EnumCellMaterial extends EnumItem with end
declare extern type EnumCellMaterial_INTERNAL extends Enum with
	Aluminum: EnumCellMaterial
	Asphalt: EnumCellMaterial
	BluePlastic: EnumCellMaterial
	Brick: EnumCellMaterial
	Cement: EnumCellMaterial
	CinderBlock: EnumCellMaterial
	Empty: EnumCellMaterial
	Gold: EnumCellMaterial
	Granite: EnumCellMaterial
	Grass: EnumCellMaterial
	Gravel: EnumCellMaterial
	Iron: EnumCellMaterial
	MossyStone: EnumCellMaterial
	RedPlastic: EnumCellMaterial
	Sand: EnumCellMaterial
	Water: EnumCellMaterial
	WoodLog: EnumCellMaterial
	WoodPlank: EnumCellMaterial
	function FromName(self, name: string): EnumCellMaterial?
	function FromValue(self, value: number): EnumCellMaterial?
	function GetEnumItems(self): { EnumCellMaterial }
end
declare extern type EnumCellOrientation extends EnumItem with end
declare extern type EnumCellOrientation_INTERNAL extends Enum with
	NegX: EnumCellOrientation
	NegZ: EnumCellOrientation
	X: EnumCellOrientation
	Z: EnumCellOrientation
	function FromName(self, name: string): EnumCellOrientation?
	function FromValue(self, value: number): EnumCellOrientation?
	function GetEnumItems(self): { EnumCellOrientation }
end
declare extern type EnumCenterDialogType extends EnumItem with end
declare extern type EnumCenterDialogType_INTERNAL extends Enum with
	ModalDialog: EnumCenterDialogType
	PlayerInitiatedDialog: EnumCenterDialogType
	QuitDialog: EnumCenterDialogType
	UnsolicitedDialog: EnumCenterDialogType
	function FromName(self, name: string): EnumCenterDialogType?
	function FromValue(self, value: number): EnumCenterDialogType?
	function GetEnumItems(self): { EnumCenterDialogType }
end
declare extern type EnumCharacterControlMode extends EnumItem with end
declare extern type EnumCharacterControlMode_INTERNAL extends Enum with
	Default: EnumCharacterControlMode
	Legacy: EnumCharacterControlMode
	LuaCharacterController: EnumCharacterControlMode
	NoCharacterController: EnumCharacterControlMode
	function FromName(self, name: string): EnumCharacterControlMode?
	function FromValue(self, value: number): EnumCharacterControlMode?
	function GetEnumItems(self): { EnumCharacterControlMode }
end
declare extern type EnumChatCallbackType extends EnumItem with end
declare extern type EnumChatCallbackType_INTERNAL extends Enum with
	OnClientFormattingMessage: EnumChatCallbackType
	OnClientSendingMessage: EnumChatCallbackType
	OnCreatingChatWindow: EnumChatCallbackType
	OnServerReceivingMessage: EnumChatCallbackType
	function FromName(self, name: string): EnumChatCallbackType?
	function FromValue(self, value: number): EnumChatCallbackType?
	function GetEnumItems(self): { EnumChatCallbackType }
end
declare extern type EnumChatColor extends EnumItem with end
declare extern type EnumChatColor_INTERNAL extends Enum with
	Blue: EnumChatColor
	Green: EnumChatColor
	Red: EnumChatColor
	White: EnumChatColor
	function FromName(self, name: string): EnumChatColor?
	function FromValue(self, value: number): EnumChatColor?
	function GetEnumItems(self): { EnumChatColor }
end
declare extern type EnumChatMode extends EnumItem with end
declare extern type EnumChatMode_INTERNAL extends Enum with
	Menu: EnumChatMode
	TextAndMenu: EnumChatMode
	function FromName(self, name: string): EnumChatMode?
	function FromValue(self, value: number): EnumChatMode?
	function GetEnumItems(self): { EnumChatMode }
end
declare extern type EnumChatPrivacyMode extends EnumItem with end
declare extern type EnumChatPrivacyMode_INTERNAL extends Enum with
	AllUsers: EnumChatPrivacyMode
	Friends: EnumChatPrivacyMode
	NoOne: EnumChatPrivacyMode
	function FromName(self, name: string): EnumChatPrivacyMode?
	function FromValue(self, value: number): EnumChatPrivacyMode?
	function GetEnumItems(self): { EnumChatPrivacyMode }
end
declare extern type EnumChatRestrictionStatus extends EnumItem with end
declare extern type EnumChatRestrictionStatus_INTERNAL extends Enum with
	NotRestricted: EnumChatRestrictionStatus
	Restricted: EnumChatRestrictionStatus
	Unknown: EnumChatRestrictionStatus
	function FromName(self, name: string): EnumChatRestrictionStatus?
	function FromValue(self, value: number): EnumChatRestrictionStatus?
	function GetEnumItems(self): { EnumChatRestrictionStatus }
end
declare extern type EnumChatStyle extends EnumItem with end
declare extern type EnumChatStyle_INTERNAL extends Enum with
	Bubble: EnumChatStyle
	Classic: EnumChatStyle
	ClassicAndBubble: EnumChatStyle
	function FromName(self, name: string): EnumChatStyle?
	function FromValue(self, value: number): EnumChatStyle?
	function GetEnumItems(self): { EnumChatStyle }
end
declare extern type EnumChatVersion extends EnumItem with end
declare extern type EnumChatVersion_INTERNAL extends Enum with
	LegacyChatService: EnumChatVersion
	TextChatService: EnumChatVersion
	function FromName(self, name: string): EnumChatVersion?
	function FromValue(self, value: number): EnumChatVersion?
	function GetEnumItems(self): { EnumChatVersion }
end
declare extern type EnumClientAnimatorThrottlingMode extends EnumItem with end
declare extern type EnumClientAnimatorThrottlingMode_INTERNAL extends Enum with
	Default: EnumClientAnimatorThrottlingMode
	Disabled: EnumClientAnimatorThrottlingMode
	Enabled: EnumClientAnimatorThrottlingMode
	function FromName(self, name: string): EnumClientAnimatorThrottlingMode?
	function FromValue(self, value: number): EnumClientAnimatorThrottlingMode?
	function GetEnumItems(self): { EnumClientAnimatorThrottlingMode }
end
declare extern type EnumCloseReason extends EnumItem with end
declare extern type EnumCloseReason_INTERNAL extends Enum with
	DeveloperShutdown: EnumCloseReason
	DeveloperUpdate: EnumCloseReason
	Moderation: EnumCloseReason
	OutOfMemory: EnumCloseReason
	RobloxMaintenance: EnumCloseReason
	ServerEmpty: EnumCloseReason
	Unknown: EnumCloseReason
	function FromName(self, name: string): EnumCloseReason?
	function FromValue(self, value: number): EnumCloseReason?
	function GetEnumItems(self): { EnumCloseReason }
end
declare extern type EnumCollaboratorStatus extends EnumItem with end
declare extern type EnumCollaboratorStatus_INTERNAL extends Enum with
	Editing3D: EnumCollaboratorStatus
	None: EnumCollaboratorStatus
	PrivateScripting: EnumCollaboratorStatus
	Scripting: EnumCollaboratorStatus
	function FromName(self, name: string): EnumCollaboratorStatus?
	function FromValue(self, value: number): EnumCollaboratorStatus?
	function GetEnumItems(self): { EnumCollaboratorStatus }
end
declare extern type EnumCollisionFidelity extends EnumItem with end
declare extern type EnumCollisionFidelity_INTERNAL extends Enum with
	Box: EnumCollisionFidelity
	Default: EnumCollisionFidelity
	Hull: EnumCollisionFidelity
	PreciseConvexDecomposition: EnumCollisionFidelity
	Tunable: EnumCollisionFidelity
	function FromName(self, name: string): EnumCollisionFidelity?
	function FromValue(self, value: number): EnumCollisionFidelity?
	function GetEnumItems(self): { EnumCollisionFidelity }
end
declare extern type EnumCommandPermission extends EnumItem with end
declare extern type EnumCommandPermission_INTERNAL extends Enum with
	LocalUser: EnumCommandPermission
	Plugin: EnumCommandPermission
	function FromName(self, name: string): EnumCommandPermission?
	function FromValue(self, value: number): EnumCommandPermission?
	function GetEnumItems(self): { EnumCommandPermission }
end
declare extern type EnumCompileTarget extends EnumItem with end
declare extern type EnumCompileTarget_INTERNAL extends Enum with
	Client: EnumCompileTarget
	CoreScript: EnumCompileTarget
	CoreScriptRaw: EnumCompileTarget
	Studio: EnumCompileTarget
	function FromName(self, name: string): EnumCompileTarget?
	function FromValue(self, value: number): EnumCompileTarget?
	function GetEnumItems(self): { EnumCompileTarget }
end
declare extern type EnumCompletionAcceptanceBehavior extends EnumItem with end
declare extern type EnumCompletionAcceptanceBehavior_INTERNAL extends Enum with
	Insert: EnumCompletionAcceptanceBehavior
	InsertOnEnterReplaceOnTab: EnumCompletionAcceptanceBehavior
	Replace: EnumCompletionAcceptanceBehavior
	ReplaceOnEnterInsertOnTab: EnumCompletionAcceptanceBehavior
	function FromName(self, name: string): EnumCompletionAcceptanceBehavior?
	function FromValue(self, value: number): EnumCompletionAcceptanceBehavior?
	function GetEnumItems(self): { EnumCompletionAcceptanceBehavior }
end
declare extern type EnumCompletionItemKind extends EnumItem with end
declare extern type EnumCompletionItemKind_INTERNAL extends Enum with
	Class: EnumCompletionItemKind
	Color: EnumCompletionItemKind
	Constant: EnumCompletionItemKind
	Constructor: EnumCompletionItemKind
	Enum: EnumCompletionItemKind
	EnumMember: EnumCompletionItemKind
	Event: EnumCompletionItemKind
	Field: EnumCompletionItemKind
	File: EnumCompletionItemKind
	Folder: EnumCompletionItemKind
	Function: EnumCompletionItemKind
	Interface: EnumCompletionItemKind
	Keyword: EnumCompletionItemKind
	Method: EnumCompletionItemKind
	Module: EnumCompletionItemKind
	Operator: EnumCompletionItemKind
	Property: EnumCompletionItemKind
	Reference: EnumCompletionItemKind
	Snippet: EnumCompletionItemKind
	Struct: EnumCompletionItemKind
	Text: EnumCompletionItemKind
	TypeParameter: EnumCompletionItemKind
	Unit: EnumCompletionItemKind
	Value: EnumCompletionItemKind
	Variable: EnumCompletionItemKind
	function FromName(self, name: string): EnumCompletionItemKind?
	function FromValue(self, value: number): EnumCompletionItemKind?
	function GetEnumItems(self): { EnumCompletionItemKind }
end
declare extern type EnumCompletionItemTag extends EnumItem with end
declare extern type EnumCompletionItemTag_INTERNAL extends Enum with
	AddParens: EnumCompletionItemTag
	ClientServerBoundaryViolation: EnumCompletionItemTag
	CommandLinePermissions: EnumCompletionItemTag
	Deprecated: EnumCompletionItemTag
	IncorrectIndexType: EnumCompletionItemTag
	Invalidated: EnumCompletionItemTag
	PluginPermissions: EnumCompletionItemTag
	PutCursorBeforeEnd: EnumCompletionItemTag
	PutCursorInParens: EnumCompletionItemTag
	RobloxPermissions: EnumCompletionItemTag
	TypeCorrect: EnumCompletionItemTag
	function FromName(self, name: string): EnumCompletionItemTag?
	function FromValue(self, value: number): EnumCompletionItemTag?
	function GetEnumItems(self): { EnumCompletionItemTag }
end
declare extern type EnumCompletionTriggerKind extends EnumItem with end
declare extern type EnumCompletionTriggerKind_INTERNAL extends Enum with
	Invoked: EnumCompletionTriggerKind
	TriggerCharacter: EnumCompletionTriggerKind
	TriggerForIncompleteCompletions: EnumCompletionTriggerKind
	function FromName(self, name: string): EnumCompletionTriggerKind?
	function FromValue(self, value: number): EnumCompletionTriggerKind?
	function GetEnumItems(self): { EnumCompletionTriggerKind }
end
declare extern type EnumCompositeValueCurveType extends EnumItem with end
declare extern type EnumCompositeValueCurveType_INTERNAL extends Enum with
	ColorHSV: EnumCompositeValueCurveType
	ColorRGB: EnumCompositeValueCurveType
	NumberRange: EnumCompositeValueCurveType
	Rect: EnumCompositeValueCurveType
	UDim: EnumCompositeValueCurveType
	UDim2: EnumCompositeValueCurveType
	Vector2: EnumCompositeValueCurveType
	Vector3: EnumCompositeValueCurveType
	function FromName(self, name: string): EnumCompositeValueCurveType?
	function FromValue(self, value: number): EnumCompositeValueCurveType?
	function GetEnumItems(self): { EnumCompositeValueCurveType }
end
declare extern type EnumCompressionAlgorithm extends EnumItem with end
declare extern type EnumCompressionAlgorithm_INTERNAL extends Enum with
	Zstd: EnumCompressionAlgorithm
	function FromName(self, name: string): EnumCompressionAlgorithm?
	function FromValue(self, value: number): EnumCompressionAlgorithm?
	function GetEnumItems(self): { EnumCompressionAlgorithm }
end
declare extern type EnumComputerCameraMovementMode extends EnumItem with end
declare extern type EnumComputerCameraMovementMode_INTERNAL extends Enum with
	CameraToggle: EnumComputerCameraMovementMode
	Classic: EnumComputerCameraMovementMode
	Default: EnumComputerCameraMovementMode
	Follow: EnumComputerCameraMovementMode
	Orbital: EnumComputerCameraMovementMode
	function FromName(self, name: string): EnumComputerCameraMovementMode?
	function FromValue(self, value: number): EnumComputerCameraMovementMode?
	function GetEnumItems(self): { EnumComputerCameraMovementMode }
end
declare extern type EnumComputerMovementMode extends EnumItem with end
declare extern type EnumComputerMovementMode_INTERNAL extends Enum with
	ClickToMove: EnumComputerMovementMode
	Default: EnumComputerMovementMode
	KeyboardMouse: EnumComputerMovementMode
	function FromName(self, name: string): EnumComputerMovementMode?
	function FromValue(self, value: number): EnumComputerMovementMode?
	function GetEnumItems(self): { EnumComputerMovementMode }
end
declare extern type EnumConfigSnapshotErrorState extends EnumItem with end
declare extern type EnumConfigSnapshotErrorState_INTERNAL extends Enum with
	LoadFailed: EnumConfigSnapshotErrorState
	None: EnumConfigSnapshotErrorState
	function FromName(self, name: string): EnumConfigSnapshotErrorState?
	function FromValue(self, value: number): EnumConfigSnapshotErrorState?
	function GetEnumItems(self): { EnumConfigSnapshotErrorState }
end
declare extern type EnumConnectionError extends EnumItem with end
declare extern type EnumConnectionError_INTERNAL extends Enum with
	AlreadyConnected: EnumConnectionError
	AndroidAnticheatKick: EnumConnectionError
	AndroidEmulatorKick: EnumConnectionError
	AndroidRootedKick: EnumConnectionError
	ConnectErrors: EnumConnectionError
	ConnectionBanned: EnumConnectionError
	DisconnectBadhash: EnumConnectionError
	DisconnectBlockedIP: EnumConnectionError
	DisconnectBySecurityPolicy: EnumConnectionError
	DisconnectClientFailure: EnumConnectionError
	DisconnectClientRequest: EnumConnectionError
	DisconnectCloudEditKick: EnumConnectionError
	DisconnectCollaboratorNotAgeVerified: EnumConnectionError
	DisconnectCollaboratorOwnerActionRequired: EnumConnectionError
	DisconnectCollaboratorPermissionRevoked: EnumConnectionError
	DisconnectCollaboratorRequestedEviction: EnumConnectionError
	DisconnectCollaboratorTooManyCollaborators: EnumConnectionError
	DisconnectCollaboratorTrustedConnectionsRequired: EnumConnectionError
	DisconnectCollaboratorTrustedConnectionsRequiredPC: EnumConnectionError
	DisconnectCollaboratorUnderage: EnumConnectionError
	DisconnectCollaboratorUnknownError: EnumConnectionError
	DisconnectConnectionLost: EnumConnectionError
	DisconnectDevMaintenance: EnumConnectionError
	DisconnectDuplicatePlayer: EnumConnectionError
	DisconnectDuplicateTicket: EnumConnectionError
	DisconnectErrors: EnumConnectionError
	DisconnectEvicted: EnumConnectionError
	DisconnectHashTimeout: EnumConnectionError
	DisconnectIdle: EnumConnectionError
	DisconnectIllegalTeleport: EnumConnectionError
	DisconnectLuaKick: EnumConnectionError
	DisconnectModeratedGame: EnumConnectionError
	DisconnectNewSecurityKeyMismatch: EnumConnectionError
	DisconnectNoResponse: EnumConnectionError -- deprecated
	DisconnectOnRemoteSysStats: EnumConnectionError
	DisconnectOutOfMemoryKeepPlayingLeave: EnumConnectionError
	DisconnectPlayerless: EnumConnectionError
	DisconnectPrivateServerKickout: EnumConnectionError
	DisconnectProtocolMismatch: EnumConnectionError
	DisconnectRaknetErrors: EnumConnectionError
	DisconnectReceivePacketError: EnumConnectionError
	DisconnectReceivePacketStreamError: EnumConnectionError
	DisconnectRejoin: EnumConnectionError
	DisconnectRemoteAttestationBootValidationFailure: EnumConnectionError
	DisconnectRemoteAttestationGeneralFailure: EnumConnectionError
	DisconnectRemoteAttestationOSOutOfDate: EnumConnectionError
	DisconnectRemoteAttestationTimeout: EnumConnectionError
	DisconnectRemoteAttestationUnsupported: EnumConnectionError
	DisconnectRobloxMaintenance: EnumConnectionError
	DisconnectRomarkEndOfTest: EnumConnectionError
	DisconnectSecurityKeyMismatch: EnumConnectionError
	DisconnectSendPacketError: EnumConnectionError
	DisconnectTimeout: EnumConnectionError
	DisconnectTransportIoError: EnumConnectionError
	DisconnectTransportIoInternetError: EnumConnectionError
	DisconnectTransportNgtcp2Error: EnumConnectionError
	DisconnectTransportProtocolError: EnumConnectionError
	DisconnectTransportQuicError: EnumConnectionError
	DisconnectTransportRnaError: EnumConnectionError
	DisconnectVerboselyModeratedGame: EnumConnectionError
	DisconnectWrongVersion: EnumConnectionError
	DisconnectionNotification: EnumConnectionError
	IPRecentlyConnected: EnumConnectionError
	IncompatibleProtocolVersion: EnumConnectionError
	InvalidPassword: EnumConnectionError
	NetworkInternal: EnumConnectionError
	NetworkMisbehavior: EnumConnectionError
	NetworkSecurity: EnumConnectionError
	NetworkSend: EnumConnectionError
	NetworkTimeout: EnumConnectionError
	NoFreeIncomingConnections: EnumConnectionError
	OK: EnumConnectionError
	OurSystemRequiresSecurity: EnumConnectionError
	PhantomFreeze: EnumConnectionError
	PlacelaunchAgeVerificationRequired: EnumConnectionError
	PlacelaunchCollaborationCoreGated: EnumConnectionError
	PlacelaunchCoreGated: EnumConnectionError
	PlacelaunchCreatorBan: EnumConnectionError
	PlacelaunchCustomMessage: EnumConnectionError
	PlacelaunchDeviceBlock: EnumConnectionError
	PlacelaunchDisabled: EnumConnectionError
	PlacelaunchError: EnumConnectionError
	PlacelaunchErrors: EnumConnectionError
	PlacelaunchFlooded: EnumConnectionError
	PlacelaunchGameEnded: EnumConnectionError
	PlacelaunchGameFull: EnumConnectionError
	PlacelaunchHashException: EnumConnectionError
	PlacelaunchHashExpired: EnumConnectionError
	PlacelaunchHttpError: EnumConnectionError
	PlacelaunchOtherError: EnumConnectionError
	PlacelaunchParentalApprovalRequired: EnumConnectionError
	PlacelaunchPartyCannotFit: EnumConnectionError
	PlacelaunchRestricted: EnumConnectionError
	PlacelaunchUnauthorized: EnumConnectionError
	PlacelaunchUserLeft: EnumConnectionError
	PlacelaunchUserPrivacyUnauthorized: EnumConnectionError
	PlacelaunchVipOwnerNotPresent: EnumConnectionError
	PlayerRemoved: EnumConnectionError
	ReplacementReady: EnumConnectionError
	ReplicatorTimeout: EnumConnectionError
	ScreentimeLockoutKick: EnumConnectionError
	SecurityKeyMismatch: EnumConnectionError
	ServerEmpty: EnumConnectionError
	ServerShutdown: EnumConnectionError
	TeleportErrors: EnumConnectionError
	TeleportFailure: EnumConnectionError
	TeleportFlooded: EnumConnectionError
	TeleportGameEnded: EnumConnectionError
	TeleportGameFull: EnumConnectionError
	TeleportGameNotFound: EnumConnectionError
	TeleportIsTeleporting: EnumConnectionError
	TeleportUnauthorized: EnumConnectionError
	TransportErrors: EnumConnectionError
	Unknown: EnumConnectionError
	function FromName(self, name: string): EnumConnectionError?
	function FromValue(self, value: number): EnumConnectionError?
	function GetEnumItems(self): { EnumConnectionError }
end
declare extern type EnumConnectionState extends EnumItem with end
declare extern type EnumConnectionState_INTERNAL extends Enum with
	Connected: EnumConnectionState
	Disconnected: EnumConnectionState
	function FromName(self, name: string): EnumConnectionState?
	function FromValue(self, value: number): EnumConnectionState?
	function GetEnumItems(self): { EnumConnectionState }
end
declare extern type EnumContentSourceType extends EnumItem with end
declare extern type EnumContentSourceType_INTERNAL extends Enum with
	None: EnumContentSourceType
	Object: EnumContentSourceType
	Opaque: EnumContentSourceType
	Uri: EnumContentSourceType
	function FromName(self, name: string): EnumContentSourceType?
	function FromValue(self, value: number): EnumContentSourceType?
	function GetEnumItems(self): { EnumContentSourceType }
end
declare extern type EnumContextActionPriority extends EnumItem with end
declare extern type EnumContextActionPriority_INTERNAL extends Enum with
	Default: EnumContextActionPriority -- deprecated
	High: EnumContextActionPriority
	Low: EnumContextActionPriority
	Medium: EnumContextActionPriority
	function FromName(self, name: string): EnumContextActionPriority?
	function FromValue(self, value: number): EnumContextActionPriority?
	function GetEnumItems(self): { EnumContextActionPriority }
end
declare extern type EnumContextActionResult extends EnumItem with end
declare extern type EnumContextActionResult_INTERNAL extends Enum with
	Pass: EnumContextActionResult
	Sink: EnumContextActionResult
	function FromName(self, name: string): EnumContextActionResult?
	function FromValue(self, value: number): EnumContextActionResult?
	function GetEnumItems(self): { EnumContextActionResult }
end
declare extern type EnumControlMode extends EnumItem with end
declare extern type EnumControlMode_INTERNAL extends Enum with
	Classic: EnumControlMode
	MouseLockSwitch: EnumControlMode
	function FromName(self, name: string): EnumControlMode?
	function FromValue(self, value: number): EnumControlMode?
	function GetEnumItems(self): { EnumControlMode }
end
declare extern type EnumCoreGuiType extends EnumItem with end
declare extern type EnumCoreGuiType_INTERNAL extends Enum with
	All: EnumCoreGuiType
	AvatarSwitcher: EnumCoreGuiType
	Backpack: EnumCoreGuiType
	Captures: EnumCoreGuiType
	Chat: EnumCoreGuiType
	EmotesMenu: EnumCoreGuiType
	ExperienceShop: EnumCoreGuiType
	Health: EnumCoreGuiType
	PlayerList: EnumCoreGuiType
	SelfView: EnumCoreGuiType
	function FromName(self, name: string): EnumCoreGuiType?
	function FromValue(self, value: number): EnumCoreGuiType?
	function GetEnumItems(self): { EnumCoreGuiType }
end
declare extern type EnumCreateAssetResult extends EnumItem with end
declare extern type EnumCreateAssetResult_INTERNAL extends Enum with
	PermissionDenied: EnumCreateAssetResult
	Success: EnumCreateAssetResult
	Unknown: EnumCreateAssetResult
	UploadFailed: EnumCreateAssetResult
	function FromName(self, name: string): EnumCreateAssetResult?
	function FromValue(self, value: number): EnumCreateAssetResult?
	function GetEnumItems(self): { EnumCreateAssetResult }
end
declare extern type EnumCreateContentResult extends EnumItem with end
declare extern type EnumCreateContentResult_INTERNAL extends Enum with
	PermissionDenied: EnumCreateContentResult
	StorageLimitExceeded: EnumCreateContentResult
	Success: EnumCreateContentResult
	Unknown: EnumCreateContentResult
	UploadFailed: EnumCreateContentResult
	function FromName(self, name: string): EnumCreateContentResult?
	function FromValue(self, value: number): EnumCreateContentResult?
	function GetEnumItems(self): { EnumCreateContentResult }
end
declare extern type EnumCreateOutfitFailure extends EnumItem with end
declare extern type EnumCreateOutfitFailure_INTERNAL extends Enum with
	InvalidName: EnumCreateOutfitFailure
	Other: EnumCreateOutfitFailure
	OutfitLimitReached: EnumCreateOutfitFailure
	function FromName(self, name: string): EnumCreateOutfitFailure?
	function FromValue(self, value: number): EnumCreateOutfitFailure?
	function GetEnumItems(self): { EnumCreateOutfitFailure }
end
declare extern type EnumCreatorType extends EnumItem with end
declare extern type EnumCreatorType_INTERNAL extends Enum with
	Group: EnumCreatorType
	User: EnumCreatorType
	function FromName(self, name: string): EnumCreatorType?
	function FromValue(self, value: number): EnumCreatorType?
	function GetEnumItems(self): { EnumCreatorType }
end
declare extern type EnumCreatorTypeFilter extends EnumItem with end
declare extern type EnumCreatorTypeFilter_INTERNAL extends Enum with
	All: EnumCreatorTypeFilter
	Group: EnumCreatorTypeFilter
	User: EnumCreatorTypeFilter
	function FromName(self, name: string): EnumCreatorTypeFilter?
	function FromValue(self, value: number): EnumCreatorTypeFilter?
	function GetEnumItems(self): { EnumCreatorTypeFilter }
end
declare extern type EnumCurrencyType extends EnumItem with end
declare extern type EnumCurrencyType_INTERNAL extends Enum with
	Default: EnumCurrencyType
	Robux: EnumCurrencyType
	Tix: EnumCurrencyType
	function FromName(self, name: string): EnumCurrencyType?
	function FromValue(self, value: number): EnumCurrencyType?
	function GetEnumItems(self): { EnumCurrencyType }
end
declare extern type EnumCustomCameraMode extends EnumItem with end
declare extern type EnumCustomCameraMode_INTERNAL extends Enum with
	Classic: EnumCustomCameraMode
	Default: EnumCustomCameraMode
	Follow: EnumCustomCameraMode
	function FromName(self, name: string): EnumCustomCameraMode?
	function FromValue(self, value: number): EnumCustomCameraMode?
	function GetEnumItems(self): { EnumCustomCameraMode }
end
declare extern type EnumDataModelChangeType extends EnumItem with end
declare extern type EnumDataModelChangeType_INTERNAL extends Enum with
	Add: EnumDataModelChangeType
	AddPackage: EnumDataModelChangeType
	Modify: EnumDataModelChangeType
	Remove: EnumDataModelChangeType
	function FromName(self, name: string): EnumDataModelChangeType?
	function FromValue(self, value: number): EnumDataModelChangeType?
	function GetEnumItems(self): { EnumDataModelChangeType }
end
declare extern type EnumDataModelExtractorFileType extends EnumItem with end
declare extern type EnumDataModelExtractorFileType_INTERNAL extends Enum with
	FirstSlice: EnumDataModelExtractorFileType
	NonFirstSlice: EnumDataModelExtractorFileType
	PlaceFile: EnumDataModelExtractorFileType
	function FromName(self, name: string): EnumDataModelExtractorFileType?
	function FromValue(self, value: number): EnumDataModelExtractorFileType?
	function GetEnumItems(self): { EnumDataModelExtractorFileType }
end
declare extern type EnumDataStoreRequestType extends EnumItem with end
declare extern type EnumDataStoreRequestType_INTERNAL extends Enum with
	GetAsync: EnumDataStoreRequestType
	GetSortedAsync: EnumDataStoreRequestType
	GetVersionAsync: EnumDataStoreRequestType
	ListAsync: EnumDataStoreRequestType
	OnUpdate: EnumDataStoreRequestType
	OrderedList: EnumDataStoreRequestType
	OrderedRead: EnumDataStoreRequestType
	OrderedRemove: EnumDataStoreRequestType
	OrderedWrite: EnumDataStoreRequestType
	RemoveVersionAsync: EnumDataStoreRequestType
	SetIncrementAsync: EnumDataStoreRequestType
	SetIncrementSortedAsync: EnumDataStoreRequestType
	StandardList: EnumDataStoreRequestType
	StandardRead: EnumDataStoreRequestType
	StandardRemove: EnumDataStoreRequestType
	StandardWrite: EnumDataStoreRequestType
	UpdateAsync: EnumDataStoreRequestType
	function FromName(self, name: string): EnumDataStoreRequestType?
	function FromValue(self, value: number): EnumDataStoreRequestType?
	function GetEnumItems(self): { EnumDataStoreRequestType }
end
declare extern type EnumDebugBreakModeType extends EnumItem with end
declare extern type EnumDebugBreakModeType_INTERNAL extends Enum with
	Always: EnumDebugBreakModeType
	Never: EnumDebugBreakModeType
	Unhandled: EnumDebugBreakModeType
	function FromName(self, name: string): EnumDebugBreakModeType?
	function FromValue(self, value: number): EnumDebugBreakModeType?
	function GetEnumItems(self): { EnumDebugBreakModeType }
end
declare extern type EnumDebuggerEndReason extends EnumItem with end
declare extern type EnumDebuggerEndReason_INTERNAL extends Enum with
	ClientRequest: EnumDebuggerEndReason
	ConfigurationFailed: EnumDebuggerEndReason
	Disconnected: EnumDebuggerEndReason
	InvalidHost: EnumDebuggerEndReason
	RpcError: EnumDebuggerEndReason
	ServerProtocolMismatch: EnumDebuggerEndReason
	ServerShutdown: EnumDebuggerEndReason
	Timeout: EnumDebuggerEndReason
	function FromName(self, name: string): EnumDebuggerEndReason?
	function FromValue(self, value: number): EnumDebuggerEndReason?
	function GetEnumItems(self): { EnumDebuggerEndReason }
end
declare extern type EnumDebuggerExceptionBreakMode extends EnumItem with end
declare extern type EnumDebuggerExceptionBreakMode_INTERNAL extends Enum with
	Always: EnumDebuggerExceptionBreakMode
	Never: EnumDebuggerExceptionBreakMode
	Unhandled: EnumDebuggerExceptionBreakMode
	function FromName(self, name: string): EnumDebuggerExceptionBreakMode?
	function FromValue(self, value: number): EnumDebuggerExceptionBreakMode?
	function GetEnumItems(self): { EnumDebuggerExceptionBreakMode }
end
declare extern type EnumDebuggerFrameType extends EnumItem with end
declare extern type EnumDebuggerFrameType_INTERNAL extends Enum with
	C: EnumDebuggerFrameType
	Lua: EnumDebuggerFrameType
	function FromName(self, name: string): EnumDebuggerFrameType?
	function FromValue(self, value: number): EnumDebuggerFrameType?
	function GetEnumItems(self): { EnumDebuggerFrameType }
end
declare extern type EnumDebuggerPauseReason extends EnumItem with end
declare extern type EnumDebuggerPauseReason_INTERNAL extends Enum with
	Breakpoint: EnumDebuggerPauseReason
	Entrypoint: EnumDebuggerPauseReason
	Exception: EnumDebuggerPauseReason
	Requested: EnumDebuggerPauseReason
	SingleStep: EnumDebuggerPauseReason
	Unknown: EnumDebuggerPauseReason
	function FromName(self, name: string): EnumDebuggerPauseReason?
	function FromValue(self, value: number): EnumDebuggerPauseReason?
	function GetEnumItems(self): { EnumDebuggerPauseReason }
end
declare extern type EnumDebuggerResumeType extends EnumItem with end
declare extern type EnumDebuggerResumeType_INTERNAL extends Enum with
	Resume: EnumDebuggerResumeType
	StepInto: EnumDebuggerResumeType
	StepOut: EnumDebuggerResumeType
	StepOver: EnumDebuggerResumeType
	function FromName(self, name: string): EnumDebuggerResumeType?
	function FromValue(self, value: number): EnumDebuggerResumeType?
	function GetEnumItems(self): { EnumDebuggerResumeType }
end
declare extern type EnumDebuggerStatus extends EnumItem with end
declare extern type EnumDebuggerStatus_INTERNAL extends Enum with
	ConnectionClosed: EnumDebuggerStatus
	ConnectionLost: EnumDebuggerStatus
	InternalError: EnumDebuggerStatus
	InvalidArgument: EnumDebuggerStatus
	InvalidResponse: EnumDebuggerStatus
	InvalidState: EnumDebuggerStatus
	RpcError: EnumDebuggerStatus
	Success: EnumDebuggerStatus
	Timeout: EnumDebuggerStatus
	function FromName(self, name: string): EnumDebuggerStatus?
	function FromValue(self, value: number): EnumDebuggerStatus?
	function GetEnumItems(self): { EnumDebuggerStatus }
end
declare extern type EnumDefaultScriptSyncFileType extends EnumItem with end
declare extern type EnumDefaultScriptSyncFileType_INTERNAL extends Enum with
	Lua: EnumDefaultScriptSyncFileType
	Luau: EnumDefaultScriptSyncFileType
	function FromName(self, name: string): EnumDefaultScriptSyncFileType?
	function FromValue(self, value: number): EnumDefaultScriptSyncFileType?
	function GetEnumItems(self): { EnumDefaultScriptSyncFileType }
end
declare extern type EnumDevCameraOcclusionMode extends EnumItem with end
declare extern type EnumDevCameraOcclusionMode_INTERNAL extends Enum with
	Invisicam: EnumDevCameraOcclusionMode
	Zoom: EnumDevCameraOcclusionMode
	function FromName(self, name: string): EnumDevCameraOcclusionMode?
	function FromValue(self, value: number): EnumDevCameraOcclusionMode?
	function GetEnumItems(self): { EnumDevCameraOcclusionMode }
end
declare extern type EnumDevComputerCameraMovementMode extends EnumItem with end
declare extern type EnumDevComputerCameraMovementMode_INTERNAL extends Enum with
	CameraToggle: EnumDevComputerCameraMovementMode
	Classic: EnumDevComputerCameraMovementMode
	Follow: EnumDevComputerCameraMovementMode
	Orbital: EnumDevComputerCameraMovementMode
	UserChoice: EnumDevComputerCameraMovementMode
	function FromName(self, name: string): EnumDevComputerCameraMovementMode?
	function FromValue(self, value: number): EnumDevComputerCameraMovementMode?
	function GetEnumItems(self): { EnumDevComputerCameraMovementMode }
end
declare extern type EnumDevComputerMovementMode extends EnumItem with end
declare extern type EnumDevComputerMovementMode_INTERNAL extends Enum with
	ClickToMove: EnumDevComputerMovementMode
	KeyboardMouse: EnumDevComputerMovementMode
	Scriptable: EnumDevComputerMovementMode
	UserChoice: EnumDevComputerMovementMode
	function FromName(self, name: string): EnumDevComputerMovementMode?
	function FromValue(self, value: number): EnumDevComputerMovementMode?
	function GetEnumItems(self): { EnumDevComputerMovementMode }
end
declare extern type EnumDevTouchCameraMovementMode extends EnumItem with end
declare extern type EnumDevTouchCameraMovementMode_INTERNAL extends Enum with
	Classic: EnumDevTouchCameraMovementMode
	Follow: EnumDevTouchCameraMovementMode
	Orbital: EnumDevTouchCameraMovementMode
	UserChoice: EnumDevTouchCameraMovementMode
	function FromName(self, name: string): EnumDevTouchCameraMovementMode?
	function FromValue(self, value: number): EnumDevTouchCameraMovementMode?
	function GetEnumItems(self): { EnumDevTouchCameraMovementMode }
end
declare extern type EnumDevTouchMovementMode extends EnumItem with end
declare extern type EnumDevTouchMovementMode_INTERNAL extends Enum with
	ClickToMove: EnumDevTouchMovementMode
	DPad: EnumDevTouchMovementMode
	DynamicThumbstick: EnumDevTouchMovementMode
	Scriptable: EnumDevTouchMovementMode
	Thumbpad: EnumDevTouchMovementMode
	Thumbstick: EnumDevTouchMovementMode
	UserChoice: EnumDevTouchMovementMode
	function FromName(self, name: string): EnumDevTouchMovementMode?
	function FromValue(self, value: number): EnumDevTouchMovementMode?
	function GetEnumItems(self): { EnumDevTouchMovementMode }
end
declare extern type EnumDeveloperMemoryTag extends EnumItem with end
declare extern type EnumDeveloperMemoryTag_INTERNAL extends Enum with
	Animation: EnumDeveloperMemoryTag
	BaseParts: EnumDeveloperMemoryTag
	GeometryCSG: EnumDeveloperMemoryTag
	GraphicsMeshParts: EnumDeveloperMemoryTag
	GraphicsParticles: EnumDeveloperMemoryTag
	GraphicsParts: EnumDeveloperMemoryTag
	GraphicsSlimModels: EnumDeveloperMemoryTag
	GraphicsSolidModels: EnumDeveloperMemoryTag
	GraphicsSpatialHash: EnumDeveloperMemoryTag
	GraphicsTerrain: EnumDeveloperMemoryTag
	GraphicsTexture: EnumDeveloperMemoryTag
	GraphicsTextureCharacter: EnumDeveloperMemoryTag
	Gui: EnumDeveloperMemoryTag
	HttpCache: EnumDeveloperMemoryTag
	Instances: EnumDeveloperMemoryTag
	Internal: EnumDeveloperMemoryTag
	LuaHeap: EnumDeveloperMemoryTag
	Navigation: EnumDeveloperMemoryTag
	PhysicsCollision: EnumDeveloperMemoryTag
	PhysicsParts: EnumDeveloperMemoryTag -- deprecated
	Script: EnumDeveloperMemoryTag
	Signals: EnumDeveloperMemoryTag
	Sounds: EnumDeveloperMemoryTag
	StreamingSounds: EnumDeveloperMemoryTag
	TerrainVoxels: EnumDeveloperMemoryTag
	function FromName(self, name: string): EnumDeveloperMemoryTag?
	function FromValue(self, value: number): EnumDeveloperMemoryTag?
	function GetEnumItems(self): { EnumDeveloperMemoryTag }
end
declare extern type EnumDeviceFeatureType extends EnumItem with end
declare extern type EnumDeviceFeatureType_INTERNAL extends Enum with
	DeviceCapture: EnumDeviceFeatureType
	InExperienceFAE: EnumDeviceFeatureType
	function FromName(self, name: string): EnumDeviceFeatureType?
	function FromValue(self, value: number): EnumDeviceFeatureType?
	function GetEnumItems(self): { EnumDeviceFeatureType }
end
declare extern type EnumDeviceForm extends EnumItem with end
declare extern type EnumDeviceForm_INTERNAL extends Enum with
	Console: EnumDeviceForm
	Desktop: EnumDeviceForm
	Phone: EnumDeviceForm
	Tablet: EnumDeviceForm
	VR: EnumDeviceForm
	function FromName(self, name: string): EnumDeviceForm?
	function FromValue(self, value: number): EnumDeviceForm?
	function GetEnumItems(self): { EnumDeviceForm }
end
declare extern type EnumDeviceLevel extends EnumItem with end
declare extern type EnumDeviceLevel_INTERNAL extends Enum with
	High: EnumDeviceLevel
	Low: EnumDeviceLevel
	Medium: EnumDeviceLevel
	function FromName(self, name: string): EnumDeviceLevel?
	function FromValue(self, value: number): EnumDeviceLevel?
	function GetEnumItems(self): { EnumDeviceLevel }
end
declare extern type EnumDeviceSimulatorScalingMode extends EnumItem with end
declare extern type EnumDeviceSimulatorScalingMode_INTERNAL extends Enum with
	ActualResolution: EnumDeviceSimulatorScalingMode
	FitToWindow: EnumDeviceSimulatorScalingMode
	ScaleToPhysicalSize: EnumDeviceSimulatorScalingMode
	function FromName(self, name: string): EnumDeviceSimulatorScalingMode?
	function FromValue(self, value: number): EnumDeviceSimulatorScalingMode?
	function GetEnumItems(self): { EnumDeviceSimulatorScalingMode }
end
declare extern type EnumDeviceType extends EnumItem with end
declare extern type EnumDeviceType_INTERNAL extends Enum with
	Desktop: EnumDeviceType
	Phone: EnumDeviceType
	TV: EnumDeviceType
	Tablet: EnumDeviceType
	Unknown: EnumDeviceType
	function FromName(self, name: string): EnumDeviceType?
	function FromValue(self, value: number): EnumDeviceType?
	function GetEnumItems(self): { EnumDeviceType }
end
declare extern type EnumDialogBehaviorType extends EnumItem with end
declare extern type EnumDialogBehaviorType_INTERNAL extends Enum with
	MultiplePlayers: EnumDialogBehaviorType
	SinglePlayer: EnumDialogBehaviorType
	function FromName(self, name: string): EnumDialogBehaviorType?
	function FromValue(self, value: number): EnumDialogBehaviorType?
	function GetEnumItems(self): { EnumDialogBehaviorType }
end
declare extern type EnumDialogPurpose extends EnumItem with end
declare extern type EnumDialogPurpose_INTERNAL extends Enum with
	Help: EnumDialogPurpose
	Quest: EnumDialogPurpose
	Shop: EnumDialogPurpose
	function FromName(self, name: string): EnumDialogPurpose?
	function FromValue(self, value: number): EnumDialogPurpose?
	function GetEnumItems(self): { EnumDialogPurpose }
end
declare extern type EnumDialogTone extends EnumItem with end
declare extern type EnumDialogTone_INTERNAL extends Enum with
	Enemy: EnumDialogTone
	Friendly: EnumDialogTone
	Neutral: EnumDialogTone
	function FromName(self, name: string): EnumDialogTone?
	function FromValue(self, value: number): EnumDialogTone?
	function GetEnumItems(self): { EnumDialogTone }
end
declare extern type EnumDigitsRigDescriptionSide extends EnumItem with end
declare extern type EnumDigitsRigDescriptionSide_INTERNAL extends Enum with
	Left: EnumDigitsRigDescriptionSide
	None: EnumDigitsRigDescriptionSide
	Right: EnumDigitsRigDescriptionSide
	function FromName(self, name: string): EnumDigitsRigDescriptionSide?
	function FromValue(self, value: number): EnumDigitsRigDescriptionSide?
	function GetEnumItems(self): { EnumDigitsRigDescriptionSide }
end
declare extern type EnumDiscountType extends EnumItem with end
declare extern type EnumDiscountType_INTERNAL extends Enum with
	Uncategorized: EnumDiscountType
	function FromName(self, name: string): EnumDiscountType?
	function FromValue(self, value: number): EnumDiscountType?
	function GetEnumItems(self): { EnumDiscountType }
end
declare extern type EnumDisplayScalingMode extends EnumItem with end
declare extern type EnumDisplayScalingMode_INTERNAL extends Enum with
	Default: EnumDisplayScalingMode
	Legacy: EnumDisplayScalingMode
	Responsive: EnumDisplayScalingMode
	function FromName(self, name: string): EnumDisplayScalingMode?
	function FromValue(self, value: number): EnumDisplayScalingMode?
	function GetEnumItems(self): { EnumDisplayScalingMode }
end
declare extern type EnumDisplaySize extends EnumItem with end
declare extern type EnumDisplaySize_INTERNAL extends Enum with
	Large: EnumDisplaySize
	Medium: EnumDisplaySize
	Small: EnumDisplaySize
	function FromName(self, name: string): EnumDisplaySize?
	function FromValue(self, value: number): EnumDisplaySize?
	function GetEnumItems(self): { EnumDisplaySize }
end
declare extern type EnumDistanceAttenuationMode extends EnumItem with end
declare extern type EnumDistanceAttenuationMode_INTERNAL extends Enum with
	Custom: EnumDistanceAttenuationMode
	Inverse: EnumDistanceAttenuationMode
	InverseTapered: EnumDistanceAttenuationMode
	Linear: EnumDistanceAttenuationMode
	LinearSquared: EnumDistanceAttenuationMode
	function FromName(self, name: string): EnumDistanceAttenuationMode?
	function FromValue(self, value: number): EnumDistanceAttenuationMode?
	function GetEnumItems(self): { EnumDistanceAttenuationMode }
end
declare extern type EnumDomainType extends EnumItem with end
declare extern type EnumDomainType_INTERNAL extends Enum with
	EXPERIENCE: EnumDomainType
	OAUTH: EnumDomainType
	function FromName(self, name: string): EnumDomainType?
	function FromValue(self, value: number): EnumDomainType?
	function GetEnumItems(self): { EnumDomainType }
end
declare extern type EnumDominantAxis extends EnumItem with end
declare extern type EnumDominantAxis_INTERNAL extends Enum with
	Height: EnumDominantAxis
	Width: EnumDominantAxis
	function FromName(self, name: string): EnumDominantAxis?
	function FromValue(self, value: number): EnumDominantAxis?
	function GetEnumItems(self): { EnumDominantAxis }
end
declare extern type EnumDraftStatusCode extends EnumItem with end
declare extern type EnumDraftStatusCode_INTERNAL extends Enum with
	DraftCommitted: EnumDraftStatusCode
	DraftOutdated: EnumDraftStatusCode
	OK: EnumDraftStatusCode
	ScriptRemoved: EnumDraftStatusCode
	function FromName(self, name: string): EnumDraftStatusCode?
	function FromValue(self, value: number): EnumDraftStatusCode?
	function GetEnumItems(self): { EnumDraftStatusCode }
end
declare extern type EnumDragDetectorDragStyle extends EnumItem with end
declare extern type EnumDragDetectorDragStyle_INTERNAL extends Enum with
	BestForDevice: EnumDragDetectorDragStyle
	RotateAxis: EnumDragDetectorDragStyle
	RotateTrackball: EnumDragDetectorDragStyle
	Scriptable: EnumDragDetectorDragStyle
	TranslateLine: EnumDragDetectorDragStyle
	TranslateLineOrPlane: EnumDragDetectorDragStyle
	TranslatePlane: EnumDragDetectorDragStyle
	TranslatePlaneOrLine: EnumDragDetectorDragStyle
	TranslateViewPlane: EnumDragDetectorDragStyle
	function FromName(self, name: string): EnumDragDetectorDragStyle?
	function FromValue(self, value: number): EnumDragDetectorDragStyle?
	function GetEnumItems(self): { EnumDragDetectorDragStyle }
end
declare extern type EnumDragDetectorPermissionPolicy extends EnumItem with end
declare extern type EnumDragDetectorPermissionPolicy_INTERNAL extends Enum with
	Everybody: EnumDragDetectorPermissionPolicy
	Nobody: EnumDragDetectorPermissionPolicy
	Scriptable: EnumDragDetectorPermissionPolicy
	function FromName(self, name: string): EnumDragDetectorPermissionPolicy?
	function FromValue(self, value: number): EnumDragDetectorPermissionPolicy?
	function GetEnumItems(self): { EnumDragDetectorPermissionPolicy }
end
declare extern type EnumDragDetectorResponseStyle extends EnumItem with end
declare extern type EnumDragDetectorResponseStyle_INTERNAL extends Enum with
	Custom: EnumDragDetectorResponseStyle
	Geometric: EnumDragDetectorResponseStyle
	Physical: EnumDragDetectorResponseStyle
	function FromName(self, name: string): EnumDragDetectorResponseStyle?
	function FromValue(self, value: number): EnumDragDetectorResponseStyle?
	function GetEnumItems(self): { EnumDragDetectorResponseStyle }
end
declare extern type EnumDraggerCoordinateSpace extends EnumItem with end
declare extern type EnumDraggerCoordinateSpace_INTERNAL extends Enum with
	Object: EnumDraggerCoordinateSpace
	World: EnumDraggerCoordinateSpace
	function FromName(self, name: string): EnumDraggerCoordinateSpace?
	function FromValue(self, value: number): EnumDraggerCoordinateSpace?
	function GetEnumItems(self): { EnumDraggerCoordinateSpace }
end
declare extern type EnumDraggerMovementMode extends EnumItem with end
declare extern type EnumDraggerMovementMode_INTERNAL extends Enum with
	Geometric: EnumDraggerMovementMode
	Physical: EnumDraggerMovementMode
	function FromName(self, name: string): EnumDraggerMovementMode?
	function FromValue(self, value: number): EnumDraggerMovementMode?
	function GetEnumItems(self): { EnumDraggerMovementMode }
end
declare extern type EnumDraggingScrollBar extends EnumItem with end
declare extern type EnumDraggingScrollBar_INTERNAL extends Enum with
	Horizontal: EnumDraggingScrollBar
	None: EnumDraggingScrollBar
	Vertical: EnumDraggingScrollBar
	function FromName(self, name: string): EnumDraggingScrollBar?
	function FromValue(self, value: number): EnumDraggingScrollBar?
	function GetEnumItems(self): { EnumDraggingScrollBar }
end
declare extern type EnumEasingDirection extends EnumItem with end
declare extern type EnumEasingDirection_INTERNAL extends Enum with
	In: EnumEasingDirection
	InOut: EnumEasingDirection
	Out: EnumEasingDirection
	function FromName(self, name: string): EnumEasingDirection?
	function FromValue(self, value: number): EnumEasingDirection?
	function GetEnumItems(self): { EnumEasingDirection }
end
declare extern type EnumEasingStyle extends EnumItem with end
declare extern type EnumEasingStyle_INTERNAL extends Enum with
	Back: EnumEasingStyle
	Bounce: EnumEasingStyle
	Circular: EnumEasingStyle
	Cubic: EnumEasingStyle
	Elastic: EnumEasingStyle
	Exponential: EnumEasingStyle
	Linear: EnumEasingStyle
	Quad: EnumEasingStyle
	Quart: EnumEasingStyle
	Quint: EnumEasingStyle
	Sine: EnumEasingStyle
	function FromName(self, name: string): EnumEasingStyle?
	function FromValue(self, value: number): EnumEasingStyle?
	function GetEnumItems(self): { EnumEasingStyle }
end
declare extern type EnumEditableStatus extends EnumItem with end
declare extern type EnumEditableStatus_INTERNAL extends Enum with
	Allowed: EnumEditableStatus
	Disallowed: EnumEditableStatus
	Unknown: EnumEditableStatus
	function FromName(self, name: string): EnumEditableStatus?
	function FromValue(self, value: number): EnumEditableStatus?
	function GetEnumItems(self): { EnumEditableStatus }
end
declare extern type EnumElasticBehavior extends EnumItem with end
declare extern type EnumElasticBehavior_INTERNAL extends Enum with
	Always: EnumElasticBehavior
	Never: EnumElasticBehavior
	WhenScrollable: EnumElasticBehavior
	function FromName(self, name: string): EnumElasticBehavior?
	function FromValue(self, value: number): EnumElasticBehavior?
	function GetEnumItems(self): { EnumElasticBehavior }
end
declare extern type EnumEmitterPositionType extends EnumItem with end
declare extern type EnumEmitterPositionType_INTERNAL extends Enum with
	Instance: EnumEmitterPositionType
	Parent: EnumEmitterPositionType
	function FromName(self, name: string): EnumEmitterPositionType?
	function FromValue(self, value: number): EnumEmitterPositionType?
	function GetEnumItems(self): { EnumEmitterPositionType }
end
declare extern type EnumEngagementLevel extends EnumItem with end
declare extern type EnumEngagementLevel_INTERNAL extends Enum with
	High: EnumEngagementLevel
	Inactive: EnumEngagementLevel
	Low: EnumEngagementLevel
	Medium: EnumEngagementLevel
	Unknown: EnumEngagementLevel
	function FromName(self, name: string): EnumEngagementLevel?
	function FromValue(self, value: number): EnumEngagementLevel?
	function GetEnumItems(self): { EnumEngagementLevel }
end
declare extern type EnumEngineFolder extends EnumItem with end
declare extern type EnumEngineFolder_INTERNAL extends Enum with
	Logs: EnumEngineFolder
	Screenshots: EnumEngineFolder
	Videos: EnumEngineFolder
	function FromName(self, name: string): EnumEngineFolder?
	function FromValue(self, value: number): EnumEngineFolder?
	function GetEnumItems(self): { EnumEngineFolder }
end
declare extern type EnumEnviromentalPhysicsThrottle extends EnumItem with end
declare extern type EnumEnviromentalPhysicsThrottle_INTERNAL extends Enum with
	Always: EnumEnviromentalPhysicsThrottle
	DefaultAuto: EnumEnviromentalPhysicsThrottle
	Disabled: EnumEnviromentalPhysicsThrottle
	Skip16: EnumEnviromentalPhysicsThrottle
	Skip2: EnumEnviromentalPhysicsThrottle
	Skip4: EnumEnviromentalPhysicsThrottle
	Skip8: EnumEnviromentalPhysicsThrottle
	function FromName(self, name: string): EnumEnviromentalPhysicsThrottle?
	function FromValue(self, value: number): EnumEnviromentalPhysicsThrottle?
	function GetEnumItems(self): { EnumEnviromentalPhysicsThrottle }
end
declare extern type EnumExperienceActivationStatus extends EnumItem with end
declare extern type EnumExperienceActivationStatus_INTERNAL extends Enum with
	Active: EnumExperienceActivationStatus
	Lapsed: EnumExperienceActivationStatus
	New: EnumExperienceActivationStatus
	Reactivated: EnumExperienceActivationStatus
	Unknown: EnumExperienceActivationStatus
	function FromName(self, name: string): EnumExperienceActivationStatus?
	function FromValue(self, value: number): EnumExperienceActivationStatus?
	function GetEnumItems(self): { EnumExperienceActivationStatus }
end
declare extern type EnumExperienceAuthScope extends EnumItem with end
declare extern type EnumExperienceAuthScope_INTERNAL extends Enum with
	CreatorAssetsCreate: EnumExperienceAuthScope
	DefaultScope: EnumExperienceAuthScope
	function FromName(self, name: string): EnumExperienceAuthScope?
	function FromValue(self, value: number): EnumExperienceAuthScope?
	function GetEnumItems(self): { EnumExperienceAuthScope }
end
declare extern type EnumExperienceEventStatus extends EnumItem with end
declare extern type EnumExperienceEventStatus_INTERNAL extends Enum with
	Active: EnumExperienceEventStatus
	Cancelled: EnumExperienceEventStatus
	Moderated: EnumExperienceEventStatus
	Unknown: EnumExperienceEventStatus
	Unpublished: EnumExperienceEventStatus
	function FromName(self, name: string): EnumExperienceEventStatus?
	function FromValue(self, value: number): EnumExperienceEventStatus?
	function GetEnumItems(self): { EnumExperienceEventStatus }
end
declare extern type EnumExperienceStateCaptureSelectionMode extends EnumItem with end
declare extern type EnumExperienceStateCaptureSelectionMode_INTERNAL extends Enum with
	Default: EnumExperienceStateCaptureSelectionMode
	SafetyHighlightMode: EnumExperienceStateCaptureSelectionMode
	function FromName(self, name: string): EnumExperienceStateCaptureSelectionMode?
	function FromValue(self, value: number): EnumExperienceStateCaptureSelectionMode?
	function GetEnumItems(self): { EnumExperienceStateCaptureSelectionMode }
end
declare extern type EnumExperienceStateRecordingLoadMode extends EnumItem with end
declare extern type EnumExperienceStateRecordingLoadMode_INTERNAL extends Enum with
	ContiguousSlice: EnumExperienceStateRecordingLoadMode
	NewReplay: EnumExperienceStateRecordingLoadMode
	NoncontiguousSlice: EnumExperienceStateRecordingLoadMode
	function FromName(self, name: string): EnumExperienceStateRecordingLoadMode?
	function FromValue(self, value: number): EnumExperienceStateRecordingLoadMode?
	function GetEnumItems(self): { EnumExperienceStateRecordingLoadMode }
end
declare extern type EnumExperienceStateRecordingLoadSourceType extends EnumItem with end
declare extern type EnumExperienceStateRecordingLoadSourceType_INTERNAL extends Enum with
	File: EnumExperienceStateRecordingLoadSourceType
	S3Url: EnumExperienceStateRecordingLoadSourceType
	function FromName(self, name: string): EnumExperienceStateRecordingLoadSourceType?
	function FromValue(self, value: number): EnumExperienceStateRecordingLoadSourceType?
	function GetEnumItems(self): { EnumExperienceStateRecordingLoadSourceType }
end
declare extern type EnumExperienceStateRecordingPlaybackMode extends EnumItem with end
declare extern type EnumExperienceStateRecordingPlaybackMode_INTERNAL extends Enum with
	Playing: EnumExperienceStateRecordingPlaybackMode
	Rewinding: EnumExperienceStateRecordingPlaybackMode
	Stopped: EnumExperienceStateRecordingPlaybackMode
	Undefined: EnumExperienceStateRecordingPlaybackMode
	function FromName(self, name: string): EnumExperienceStateRecordingPlaybackMode?
	function FromValue(self, value: number): EnumExperienceStateRecordingPlaybackMode?
	function GetEnumItems(self): { EnumExperienceStateRecordingPlaybackMode }
end
declare extern type EnumExplosionType extends EnumItem with end
declare extern type EnumExplosionType_INTERNAL extends Enum with
	Craters: EnumExplosionType
	CratersAndDebris: EnumExplosionType -- deprecated
	NoCraters: EnumExplosionType
	function FromName(self, name: string): EnumExplosionType?
	function FromValue(self, value: number): EnumExplosionType?
	function GetEnumItems(self): { EnumExplosionType }
end
declare extern type EnumExternalEditorMode extends EnumItem with end
declare extern type EnumExternalEditorMode_INTERNAL extends Enum with
	CustomEditor: EnumExternalEditorMode -- deprecated
	SystemDefault: EnumExternalEditorMode
	UserSelectedEditor: EnumExternalEditorMode
	function FromName(self, name: string): EnumExternalEditorMode?
	function FromValue(self, value: number): EnumExternalEditorMode?
	function GetEnumItems(self): { EnumExternalEditorMode }
end
declare extern type EnumFACSDataLod extends EnumItem with end
declare extern type EnumFACSDataLod_INTERNAL extends Enum with
	LOD0: EnumFACSDataLod
	LOD1: EnumFACSDataLod
	LODCount: EnumFACSDataLod
	function FromName(self, name: string): EnumFACSDataLod?
	function FromValue(self, value: number): EnumFACSDataLod?
	function GetEnumItems(self): { EnumFACSDataLod }
end
declare extern type EnumFacialAgeEstimationResultType extends EnumItem with end
declare extern type EnumFacialAgeEstimationResultType_INTERNAL extends Enum with
	Cancel: EnumFacialAgeEstimationResultType
	Complete: EnumFacialAgeEstimationResultType
	Error: EnumFacialAgeEstimationResultType
	function FromName(self, name: string): EnumFacialAgeEstimationResultType?
	function FromValue(self, value: number): EnumFacialAgeEstimationResultType?
	function GetEnumItems(self): { EnumFacialAgeEstimationResultType }
end
declare extern type EnumFacialAnimationStreamingState extends EnumItem with end
declare extern type EnumFacialAnimationStreamingState_INTERNAL extends Enum with
	Audio: EnumFacialAnimationStreamingState
	None: EnumFacialAnimationStreamingState
	Place: EnumFacialAnimationStreamingState
	Server: EnumFacialAnimationStreamingState
	Video: EnumFacialAnimationStreamingState
	function FromName(self, name: string): EnumFacialAnimationStreamingState?
	function FromValue(self, value: number): EnumFacialAnimationStreamingState?
	function GetEnumItems(self): { EnumFacialAnimationStreamingState }
end
declare extern type EnumFacsActionUnit extends EnumItem with end
declare extern type EnumFacsActionUnit_INTERNAL extends Enum with
	ChinRaiser: EnumFacsActionUnit
	ChinRaiserUpperLip: EnumFacsActionUnit
	Corrugator: EnumFacsActionUnit
	EyesLookDown: EnumFacsActionUnit
	EyesLookLeft: EnumFacsActionUnit
	EyesLookRight: EnumFacsActionUnit
	EyesLookUp: EnumFacsActionUnit
	FlatPucker: EnumFacsActionUnit
	Funneler: EnumFacsActionUnit
	JawDrop: EnumFacsActionUnit
	JawLeft: EnumFacsActionUnit
	JawRight: EnumFacsActionUnit
	LeftBrowLowerer: EnumFacsActionUnit
	LeftCheekPuff: EnumFacsActionUnit
	LeftCheekRaiser: EnumFacsActionUnit
	LeftDimpler: EnumFacsActionUnit
	LeftEyeClosed: EnumFacsActionUnit
	LeftEyeUpperLidRaiser: EnumFacsActionUnit
	LeftInnerBrowRaiser: EnumFacsActionUnit
	LeftLipCornerDown: EnumFacsActionUnit
	LeftLipCornerPuller: EnumFacsActionUnit
	LeftLipStretcher: EnumFacsActionUnit
	LeftLowerLipDepressor: EnumFacsActionUnit
	LeftNoseWrinkler: EnumFacsActionUnit
	LeftOuterBrowRaiser: EnumFacsActionUnit
	LeftUpperLipRaiser: EnumFacsActionUnit
	LipPresser: EnumFacsActionUnit
	LipsTogether: EnumFacsActionUnit
	LowerLipSuck: EnumFacsActionUnit
	MouthLeft: EnumFacsActionUnit
	MouthRight: EnumFacsActionUnit
	Pucker: EnumFacsActionUnit
	RightBrowLowerer: EnumFacsActionUnit
	RightCheekPuff: EnumFacsActionUnit
	RightCheekRaiser: EnumFacsActionUnit
	RightDimpler: EnumFacsActionUnit
	RightEyeClosed: EnumFacsActionUnit
	RightEyeUpperLidRaiser: EnumFacsActionUnit
	RightInnerBrowRaiser: EnumFacsActionUnit
	RightLipCornerDown: EnumFacsActionUnit
	RightLipCornerPuller: EnumFacsActionUnit
	RightLipStretcher: EnumFacsActionUnit
	RightLowerLipDepressor: EnumFacsActionUnit
	RightNoseWrinkler: EnumFacsActionUnit
	RightOuterBrowRaiser: EnumFacsActionUnit
	RightUpperLipRaiser: EnumFacsActionUnit
	TongueDown: EnumFacsActionUnit
	TongueOut: EnumFacsActionUnit
	TongueUp: EnumFacsActionUnit
	UpperLipSuck: EnumFacsActionUnit
	function FromName(self, name: string): EnumFacsActionUnit?
	function FromValue(self, value: number): EnumFacsActionUnit?
	function GetEnumItems(self): { EnumFacsActionUnit }
end
declare extern type EnumFeatureRestrictionAbuseVector extends EnumItem with end
declare extern type EnumFeatureRestrictionAbuseVector_INTERNAL extends Enum with
	Communication: EnumFeatureRestrictionAbuseVector
	ExperienceChat: EnumFeatureRestrictionAbuseVector
	function FromName(self, name: string): EnumFeatureRestrictionAbuseVector?
	function FromValue(self, value: number): EnumFeatureRestrictionAbuseVector?
	function GetEnumItems(self): { EnumFeatureRestrictionAbuseVector }
end
declare extern type EnumFeedbackType extends EnumItem with end
declare extern type EnumFeedbackType_INTERNAL extends Enum with
	Feedback: EnumFeedbackType
	PlayerSupport: EnumFeedbackType
	function FromName(self, name: string): EnumFeedbackType?
	function FromValue(self, value: number): EnumFeedbackType?
	function GetEnumItems(self): { EnumFeedbackType }
end
declare extern type EnumFieldOfViewMode extends EnumItem with end
declare extern type EnumFieldOfViewMode_INTERNAL extends Enum with
	Diagonal: EnumFieldOfViewMode
	MaxAxis: EnumFieldOfViewMode
	Vertical: EnumFieldOfViewMode
	function FromName(self, name: string): EnumFieldOfViewMode?
	function FromValue(self, value: number): EnumFieldOfViewMode?
	function GetEnumItems(self): { EnumFieldOfViewMode }
end
declare extern type EnumFillDirection extends EnumItem with end
declare extern type EnumFillDirection_INTERNAL extends Enum with
	Horizontal: EnumFillDirection
	Vertical: EnumFillDirection
	function FromName(self, name: string): EnumFillDirection?
	function FromValue(self, value: number): EnumFillDirection?
	function GetEnumItems(self): { EnumFillDirection }
end
declare extern type EnumFilterErrorType extends EnumItem with end
declare extern type EnumFilterErrorType_INTERNAL extends Enum with
	BackslashNotEscapingAnything: EnumFilterErrorType
	BadBespokeFilter: EnumFilterErrorType
	BadName: EnumFilterErrorType
	IncompleteOr: EnumFilterErrorType
	IncompleteParenthesis: EnumFilterErrorType
	InvalidDoubleStar: EnumFilterErrorType
	InvalidTilde: EnumFilterErrorType
	PropertyBadOperator: EnumFilterErrorType
	PropertyDoesNotExist: EnumFilterErrorType
	PropertyInvalidField: EnumFilterErrorType
	PropertyInvalidValue: EnumFilterErrorType
	PropertyUnsupportedFields: EnumFilterErrorType
	PropertyUnsupportedProperty: EnumFilterErrorType
	UnexpectedNameIndex: EnumFilterErrorType
	UnexpectedToken: EnumFilterErrorType
	UnfinishedBinaryOperator: EnumFilterErrorType
	UnfinishedQuote: EnumFilterErrorType
	UnknownBespokeFilter: EnumFilterErrorType
	WildcardInProperty: EnumFilterErrorType
	function FromName(self, name: string): EnumFilterErrorType?
	function FromValue(self, value: number): EnumFilterErrorType?
	function GetEnumItems(self): { EnumFilterErrorType }
end
declare extern type EnumFilterResult extends EnumItem with end
declare extern type EnumFilterResult_INTERNAL extends Enum with
	Accepted: EnumFilterResult
	Rejected: EnumFilterResult
	function FromName(self, name: string): EnumFilterResult?
	function FromValue(self, value: number): EnumFilterResult?
	function GetEnumItems(self): { EnumFilterResult }
end
declare extern type EnumFilterType extends EnumItem with end
declare extern type EnumFilterType_INTERNAL extends Enum with
	Exclude: EnumFilterType
	Include: EnumFilterType
	function FromName(self, name: string): EnumFilterType?
	function FromValue(self, value: number): EnumFilterType?
	function GetEnumItems(self): { EnumFilterType }
end
declare extern type EnumFinishRecordingOperation extends EnumItem with end
declare extern type EnumFinishRecordingOperation_INTERNAL extends Enum with
	Append: EnumFinishRecordingOperation
	Cancel: EnumFinishRecordingOperation
	Commit: EnumFinishRecordingOperation
	function FromName(self, name: string): EnumFinishRecordingOperation?
	function FromValue(self, value: number): EnumFinishRecordingOperation?
	function GetEnumItems(self): { EnumFinishRecordingOperation }
end
declare extern type EnumFluidFidelity extends EnumItem with end
declare extern type EnumFluidFidelity_INTERNAL extends Enum with
	Automatic: EnumFluidFidelity
	UseCollisionGeometry: EnumFluidFidelity
	UsePreciseGeometry: EnumFluidFidelity
	function FromName(self, name: string): EnumFluidFidelity?
	function FromValue(self, value: number): EnumFluidFidelity?
	function GetEnumItems(self): { EnumFluidFidelity }
end
declare extern type EnumFluidForces extends EnumItem with end
declare extern type EnumFluidForces_INTERNAL extends Enum with
	Default: EnumFluidForces
	Experimental: EnumFluidForces
	function FromName(self, name: string): EnumFluidForces?
	function FromValue(self, value: number): EnumFluidForces?
	function GetEnumItems(self): { EnumFluidForces }
end
declare extern type EnumFont extends EnumItem with end
declare extern type EnumFont_INTERNAL extends Enum with
	AmaticSC: EnumFont
	Antique: EnumFont
	Arcade: EnumFont
	Arial: EnumFont
	ArialBold: EnumFont
	Arimo: EnumFont
	ArimoBold: EnumFont
	Bangers: EnumFont
	Bodoni: EnumFont
	BuilderSans: EnumFont
	BuilderSansBold: EnumFont
	BuilderSansExtraBold: EnumFont
	BuilderSansMedium: EnumFont
	Cartoon: EnumFont
	Code: EnumFont
	Creepster: EnumFont
	DenkOne: EnumFont
	Fantasy: EnumFont
	Fondamento: EnumFont
	FredokaOne: EnumFont
	Garamond: EnumFont
	Gotham: EnumFont
	GothamBlack: EnumFont
	GothamBold: EnumFont
	GothamMedium: EnumFont
	GothamSemibold: EnumFont -- deprecated
	GrenzeGotisch: EnumFont
	Highway: EnumFont
	IndieFlower: EnumFont
	JosefinSans: EnumFont
	Jura: EnumFont
	Kalam: EnumFont
	Legacy: EnumFont
	LuckiestGuy: EnumFont
	Merriweather: EnumFont
	Michroma: EnumFont
	Montserrat: EnumFont -- deprecated
	MontserratBlack: EnumFont -- deprecated
	MontserratBold: EnumFont -- deprecated
	MontserratMedium: EnumFont -- deprecated
	Nunito: EnumFont
	Oswald: EnumFont
	PatrickHand: EnumFont
	PermanentMarker: EnumFont
	Roboto: EnumFont
	RobotoCondensed: EnumFont
	RobotoMono: EnumFont
	Sarpanch: EnumFont
	SciFi: EnumFont
	SourceSans: EnumFont
	SourceSansBold: EnumFont
	SourceSansItalic: EnumFont
	SourceSansLight: EnumFont
	SourceSansSemibold: EnumFont
	SpecialElite: EnumFont
	TitilliumWeb: EnumFont
	Ubuntu: EnumFont
	Unknown: EnumFont
	function FromName(self, name: string): EnumFont?
	function FromValue(self, value: number): EnumFont?
	function GetEnumItems(self): { EnumFont }
end
declare extern type EnumFontSize extends EnumItem with end
declare extern type EnumFontSize_INTERNAL extends Enum with
	Size10: EnumFontSize
	Size11: EnumFontSize
	Size12: EnumFontSize
	Size14: EnumFontSize
	Size18: EnumFontSize
	Size24: EnumFontSize
	Size28: EnumFontSize
	Size32: EnumFontSize
	Size36: EnumFontSize
	Size42: EnumFontSize
	Size48: EnumFontSize
	Size60: EnumFontSize
	Size8: EnumFontSize
	Size9: EnumFontSize
	Size96: EnumFontSize
	function FromName(self, name: string): EnumFontSize?
	function FromValue(self, value: number): EnumFontSize?
	function GetEnumItems(self): { EnumFontSize }
end
declare extern type EnumFontStyle extends EnumItem with end
declare extern type EnumFontStyle_INTERNAL extends Enum with
	Italic: EnumFontStyle
	Normal: EnumFontStyle
	function FromName(self, name: string): EnumFontStyle?
	function FromValue(self, value: number): EnumFontStyle?
	function GetEnumItems(self): { EnumFontStyle }
end
declare extern type EnumFontWeight extends EnumItem with end
declare extern type EnumFontWeight_INTERNAL extends Enum with
	Bold: EnumFontWeight
	ExtraBold: EnumFontWeight
	ExtraLight: EnumFontWeight
	Heavy: EnumFontWeight
	Light: EnumFontWeight
	Medium: EnumFontWeight
	Regular: EnumFontWeight
	SemiBold: EnumFontWeight
	Thin: EnumFontWeight
	function FromName(self, name: string): EnumFontWeight?
	function FromValue(self, value: number): EnumFontWeight?
	function GetEnumItems(self): { EnumFontWeight }
end
declare extern type EnumForceLimitMode extends EnumItem with end
declare extern type EnumForceLimitMode_INTERNAL extends Enum with
	Magnitude: EnumForceLimitMode
	PerAxis: EnumForceLimitMode
	function FromName(self, name: string): EnumForceLimitMode?
	function FromValue(self, value: number): EnumForceLimitMode?
	function GetEnumItems(self): { EnumForceLimitMode }
end
declare extern type EnumFormFactor extends EnumItem with end
declare extern type EnumFormFactor_INTERNAL extends Enum with
	Block: EnumFormFactor -- deprecated
	Brick: EnumFormFactor
	Custom: EnumFormFactor
	Plate: EnumFormFactor
	Symmetric: EnumFormFactor
	function FromName(self, name: string): EnumFormFactor?
	function FromValue(self, value: number): EnumFormFactor?
	function GetEnumItems(self): { EnumFormFactor }
end
declare extern type EnumFrameStyle extends EnumItem with end
declare extern type EnumFrameStyle_INTERNAL extends Enum with
	ChatBlue: EnumFrameStyle
	ChatGreen: EnumFrameStyle
	ChatRed: EnumFrameStyle
	Custom: EnumFrameStyle
	DropShadow: EnumFrameStyle
	RobloxRound: EnumFrameStyle
	RobloxSquare: EnumFrameStyle
	function FromName(self, name: string): EnumFrameStyle?
	function FromValue(self, value: number): EnumFrameStyle?
	function GetEnumItems(self): { EnumFrameStyle }
end
declare extern type EnumFramerateManagerMode extends EnumItem with end
declare extern type EnumFramerateManagerMode_INTERNAL extends Enum with
	Automatic: EnumFramerateManagerMode
	Off: EnumFramerateManagerMode
	On: EnumFramerateManagerMode
	function FromName(self, name: string): EnumFramerateManagerMode?
	function FromValue(self, value: number): EnumFramerateManagerMode?
	function GetEnumItems(self): { EnumFramerateManagerMode }
end
declare extern type EnumFriendRequestEvent extends EnumItem with end
declare extern type EnumFriendRequestEvent_INTERNAL extends Enum with
	Accept: EnumFriendRequestEvent
	Deny: EnumFriendRequestEvent
	Issue: EnumFriendRequestEvent
	Revoke: EnumFriendRequestEvent
	function FromName(self, name: string): EnumFriendRequestEvent?
	function FromValue(self, value: number): EnumFriendRequestEvent?
	function GetEnumItems(self): { EnumFriendRequestEvent }
end
declare extern type EnumFriendStatus extends EnumItem with end
declare extern type EnumFriendStatus_INTERNAL extends Enum with
	Friend: EnumFriendStatus
	FriendRequestReceived: EnumFriendStatus
	FriendRequestSent: EnumFriendStatus
	NotFriend: EnumFriendStatus
	Unknown: EnumFriendStatus
	function FromName(self, name: string): EnumFriendStatus?
	function FromValue(self, value: number): EnumFriendStatus?
	function GetEnumItems(self): { EnumFriendStatus }
end
declare extern type EnumFriendsCallingEndReason extends EnumItem with end
declare extern type EnumFriendsCallingEndReason_INTERNAL extends Enum with
	Canceled: EnumFriendsCallingEndReason
	Declined: EnumFriendsCallingEndReason
	Failed: EnumFriendsCallingEndReason
	LocalHangup: EnumFriendsCallingEndReason
	Missed: EnumFriendsCallingEndReason
	None: EnumFriendsCallingEndReason
	RemoteHangup: EnumFriendsCallingEndReason
	function FromName(self, name: string): EnumFriendsCallingEndReason?
	function FromValue(self, value: number): EnumFriendsCallingEndReason?
	function GetEnumItems(self): { EnumFriendsCallingEndReason }
end
declare extern type EnumFriendsCallingParticipantErrors extends EnumItem with end
declare extern type EnumFriendsCallingParticipantErrors_INTERNAL extends Enum with
	ConnectionFailed: EnumFriendsCallingParticipantErrors
	None: EnumFriendsCallingParticipantErrors
	PermissionDenied: EnumFriendsCallingParticipantErrors
	PublishFailed: EnumFriendsCallingParticipantErrors
	Unknown: EnumFriendsCallingParticipantErrors
	function FromName(self, name: string): EnumFriendsCallingParticipantErrors?
	function FromValue(self, value: number): EnumFriendsCallingParticipantErrors?
	function GetEnumItems(self): { EnumFriendsCallingParticipantErrors }
end
declare extern type EnumFriendsCallingParticipantLeaveReason extends EnumItem with end
declare extern type EnumFriendsCallingParticipantLeaveReason_INTERNAL extends Enum with
	Declined: EnumFriendsCallingParticipantLeaveReason
	Failed: EnumFriendsCallingParticipantLeaveReason
	Hangup: EnumFriendsCallingParticipantLeaveReason
	Missed: EnumFriendsCallingParticipantLeaveReason
	None: EnumFriendsCallingParticipantLeaveReason
	Removed: EnumFriendsCallingParticipantLeaveReason
	TimedOut: EnumFriendsCallingParticipantLeaveReason
	function FromName(self, name: string): EnumFriendsCallingParticipantLeaveReason?
	function FromValue(self, value: number): EnumFriendsCallingParticipantLeaveReason?
	function GetEnumItems(self): { EnumFriendsCallingParticipantLeaveReason }
end
declare extern type EnumFriendsCallingParticipantStatus extends EnumItem with end
declare extern type EnumFriendsCallingParticipantStatus_INTERNAL extends Enum with
	Declined: EnumFriendsCallingParticipantStatus
	Ineligible: EnumFriendsCallingParticipantStatus
	Invited: EnumFriendsCallingParticipantStatus
	Joined: EnumFriendsCallingParticipantStatus
	Left: EnumFriendsCallingParticipantStatus
	Muted: EnumFriendsCallingParticipantStatus
	Removed: EnumFriendsCallingParticipantStatus
	Ringing: EnumFriendsCallingParticipantStatus
	TimedOut: EnumFriendsCallingParticipantStatus
	function FromName(self, name: string): EnumFriendsCallingParticipantStatus?
	function FromValue(self, value: number): EnumFriendsCallingParticipantStatus?
	function GetEnumItems(self): { EnumFriendsCallingParticipantStatus }
end
declare extern type EnumFriendsCallingPhase extends EnumItem with end
declare extern type EnumFriendsCallingPhase_INTERNAL extends Enum with
	Active: EnumFriendsCallingPhase
	Ended: EnumFriendsCallingPhase
	Idle: EnumFriendsCallingPhase
	Ringing: EnumFriendsCallingPhase
	function FromName(self, name: string): EnumFriendsCallingPhase?
	function FromValue(self, value: number): EnumFriendsCallingPhase?
	function GetEnumItems(self): { EnumFriendsCallingPhase }
end
declare extern type EnumFrustumStreamingMode extends EnumItem with end
declare extern type EnumFrustumStreamingMode_INTERNAL extends Enum with
	Automatic: EnumFrustumStreamingMode
	Default: EnumFrustumStreamingMode
	Disabled: EnumFrustumStreamingMode
	Enabled: EnumFrustumStreamingMode
	function FromName(self, name: string): EnumFrustumStreamingMode?
	function FromValue(self, value: number): EnumFrustumStreamingMode?
	function GetEnumItems(self): { EnumFrustumStreamingMode }
end
declare extern type EnumFunctionalTestResult extends EnumItem with end
declare extern type EnumFunctionalTestResult_INTERNAL extends Enum with
	Error: EnumFunctionalTestResult
	Passed: EnumFunctionalTestResult
	Warning: EnumFunctionalTestResult
	function FromName(self, name: string): EnumFunctionalTestResult?
	function FromValue(self, value: number): EnumFunctionalTestResult?
	function GetEnumItems(self): { EnumFunctionalTestResult }
end
declare extern type EnumGameAvatarType extends EnumItem with end
declare extern type EnumGameAvatarType_INTERNAL extends Enum with
	PlayerChoice: EnumGameAvatarType
	R15: EnumGameAvatarType
	R6: EnumGameAvatarType
	function FromName(self, name: string): EnumGameAvatarType?
	function FromValue(self, value: number): EnumGameAvatarType?
	function GetEnumItems(self): { EnumGameAvatarType }
end
declare extern type EnumGamepadType extends EnumItem with end
declare extern type EnumGamepadType_INTERNAL extends Enum with
	PS4: EnumGamepadType
	PS5: EnumGamepadType
	Unknown: EnumGamepadType
	XboxOne: EnumGamepadType
	function FromName(self, name: string): EnumGamepadType?
	function FromValue(self, value: number): EnumGamepadType?
	function GetEnumItems(self): { EnumGamepadType }
end
declare extern type EnumGearGenreSetting extends EnumItem with end
declare extern type EnumGearGenreSetting_INTERNAL extends Enum with
	AllGenres: EnumGearGenreSetting
	MatchingGenreOnly: EnumGearGenreSetting
	function FromName(self, name: string): EnumGearGenreSetting?
	function FromValue(self, value: number): EnumGearGenreSetting?
	function GetEnumItems(self): { EnumGearGenreSetting }
end
declare extern type EnumGearType extends EnumItem with end
declare extern type EnumGearType_INTERNAL extends Enum with
	BuildingTools: EnumGearType
	Explosives: EnumGearType
	MeleeWeapons: EnumGearType
	MusicalInstruments: EnumGearType
	NavigationEnhancers: EnumGearType
	PowerUps: EnumGearType
	RangedWeapons: EnumGearType
	SocialItems: EnumGearType
	Transport: EnumGearType
	function FromName(self, name: string): EnumGearType?
	function FromValue(self, value: number): EnumGearType?
	function GetEnumItems(self): { EnumGearType }
end
declare extern type EnumGenerateMomentTextResult extends EnumItem with end
declare extern type EnumGenerateMomentTextResult_INTERNAL extends Enum with
	Failed: EnumGenerateMomentTextResult
	Filtered: EnumGenerateMomentTextResult
	Pending: EnumGenerateMomentTextResult
	Success: EnumGenerateMomentTextResult
	function FromName(self, name: string): EnumGenerateMomentTextResult?
	function FromValue(self, value: number): EnumGenerateMomentTextResult?
	function GetEnumItems(self): { EnumGenerateMomentTextResult }
end
declare extern type EnumGenre extends EnumItem with end
declare extern type EnumGenre_INTERNAL extends Enum with
	Adventure: EnumGenre
	All: EnumGenre
	Fantasy: EnumGenre
	Funny: EnumGenre
	Ninja: EnumGenre
	Pirate: EnumGenre
	Scary: EnumGenre
	SciFi: EnumGenre
	SkatePark: EnumGenre
	Sports: EnumGenre
	TownAndCity: EnumGenre
	Tutorial: EnumGenre
	War: EnumGenre
	WildWest: EnumGenre
	function FromName(self, name: string): EnumGenre?
	function FromValue(self, value: number): EnumGenre?
	function GetEnumItems(self): { EnumGenre }
end
declare extern type EnumGradientTileMode extends EnumItem with end
declare extern type EnumGradientTileMode_INTERNAL extends Enum with
	Clamp: EnumGradientTileMode
	Mirror: EnumGradientTileMode
	Repeat: EnumGradientTileMode
	function FromName(self, name: string): EnumGradientTileMode?
	function FromValue(self, value: number): EnumGradientTileMode?
	function GetEnumItems(self): { EnumGradientTileMode }
end
declare extern type EnumGradientType extends EnumItem with end
declare extern type EnumGradientType_INTERNAL extends Enum with
	Conical: EnumGradientType
	Elliptical: EnumGradientType
	Linear: EnumGradientType
	Radial: EnumGradientType
	function FromName(self, name: string): EnumGradientType?
	function FromValue(self, value: number): EnumGradientType?
	function GetEnumItems(self): { EnumGradientType }
end
declare extern type EnumGraphicsMode extends EnumItem with end
declare extern type EnumGraphicsMode_INTERNAL extends Enum with
	Automatic: EnumGraphicsMode
	Direct3D11: EnumGraphicsMode
	Metal: EnumGraphicsMode
	NoGraphics: EnumGraphicsMode
	OpenGL: EnumGraphicsMode
	Vulkan: EnumGraphicsMode
	function FromName(self, name: string): EnumGraphicsMode?
	function FromValue(self, value: number): EnumGraphicsMode?
	function GetEnumItems(self): { EnumGraphicsMode }
end
declare extern type EnumGraphicsOptimizationMode extends EnumItem with end
declare extern type EnumGraphicsOptimizationMode_INTERNAL extends Enum with
	Balanced: EnumGraphicsOptimizationMode
	Performance: EnumGraphicsOptimizationMode
	Quality: EnumGraphicsOptimizationMode
	function FromName(self, name: string): EnumGraphicsOptimizationMode?
	function FromValue(self, value: number): EnumGraphicsOptimizationMode?
	function GetEnumItems(self): { EnumGraphicsOptimizationMode }
end
declare extern type EnumGroupMembershipStatus extends EnumItem with end
declare extern type EnumGroupMembershipStatus_INTERNAL extends Enum with
	AlreadyMember: EnumGroupMembershipStatus
	JoinRequestPending: EnumGroupMembershipStatus
	Joined: EnumGroupMembershipStatus
	None: EnumGroupMembershipStatus
	function FromName(self, name: string): EnumGroupMembershipStatus?
	function FromValue(self, value: number): EnumGroupMembershipStatus?
	function GetEnumItems(self): { EnumGroupMembershipStatus }
end
declare extern type EnumGuiState extends EnumItem with end
declare extern type EnumGuiState_INTERNAL extends Enum with
	Hover: EnumGuiState
	Idle: EnumGuiState
	NonInteractable: EnumGuiState
	Press: EnumGuiState
	function FromName(self, name: string): EnumGuiState?
	function FromValue(self, value: number): EnumGuiState?
	function GetEnumItems(self): { EnumGuiState }
end
declare extern type EnumGuiType extends EnumItem with end
declare extern type EnumGuiType_INTERNAL extends Enum with
	Core: EnumGuiType
	CoreBillboards: EnumGuiType
	Custom: EnumGuiType
	CustomBillboards: EnumGuiType
	PlayerNameplates: EnumGuiType
	function FromName(self, name: string): EnumGuiType?
	function FromValue(self, value: number): EnumGuiType?
	function GetEnumItems(self): { EnumGuiType }
end
declare extern type EnumHandlesStyle extends EnumItem with end
declare extern type EnumHandlesStyle_INTERNAL extends Enum with
	Movement: EnumHandlesStyle
	Resize: EnumHandlesStyle
	function FromName(self, name: string): EnumHandlesStyle?
	function FromValue(self, value: number): EnumHandlesStyle?
	function GetEnumItems(self): { EnumHandlesStyle }
end
declare extern type EnumHapticEffectType extends EnumItem with end
declare extern type EnumHapticEffectType_INTERNAL extends Enum with
	Custom: EnumHapticEffectType
	GameplayCollision: EnumHapticEffectType
	GameplayExplosion: EnumHapticEffectType
	UIClick: EnumHapticEffectType
	UIHover: EnumHapticEffectType
	UINotification: EnumHapticEffectType
	function FromName(self, name: string): EnumHapticEffectType?
	function FromValue(self, value: number): EnumHapticEffectType?
	function GetEnumItems(self): { EnumHapticEffectType }
end
declare extern type EnumHashAlgorithm extends EnumItem with end
declare extern type EnumHashAlgorithm_INTERNAL extends Enum with
	Blake2b: EnumHashAlgorithm
	Blake3: EnumHashAlgorithm
	Md5: EnumHashAlgorithm
	Sha1: EnumHashAlgorithm
	Sha256: EnumHashAlgorithm
	function FromName(self, name: string): EnumHashAlgorithm?
	function FromValue(self, value: number): EnumHashAlgorithm?
	function GetEnumItems(self): { EnumHashAlgorithm }
end
declare extern type EnumHighlightDepthMode extends EnumItem with end
declare extern type EnumHighlightDepthMode_INTERNAL extends Enum with
	AlwaysOnTop: EnumHighlightDepthMode
	Occluded: EnumHighlightDepthMode
	function FromName(self, name: string): EnumHighlightDepthMode?
	function FromValue(self, value: number): EnumHighlightDepthMode?
	function GetEnumItems(self): { EnumHighlightDepthMode }
end
declare extern type EnumHorizontalAlignment extends EnumItem with end
declare extern type EnumHorizontalAlignment_INTERNAL extends Enum with
	Center: EnumHorizontalAlignment
	Left: EnumHorizontalAlignment
	Right: EnumHorizontalAlignment
	function FromName(self, name: string): EnumHorizontalAlignment?
	function FromValue(self, value: number): EnumHorizontalAlignment?
	function GetEnumItems(self): { EnumHorizontalAlignment }
end
declare extern type EnumHoverAnimateSpeed extends EnumItem with end
declare extern type EnumHoverAnimateSpeed_INTERNAL extends Enum with
	Fast: EnumHoverAnimateSpeed
	Medium: EnumHoverAnimateSpeed
	Slow: EnumHoverAnimateSpeed
	VeryFast: EnumHoverAnimateSpeed
	VerySlow: EnumHoverAnimateSpeed
	function FromName(self, name: string): EnumHoverAnimateSpeed?
	function FromValue(self, value: number): EnumHoverAnimateSpeed?
	function GetEnumItems(self): { EnumHoverAnimateSpeed }
end
declare extern type EnumHttpCachePolicy extends EnumItem with end
declare extern type EnumHttpCachePolicy_INTERNAL extends Enum with
	DataOnly: EnumHttpCachePolicy
	Default: EnumHttpCachePolicy
	Full: EnumHttpCachePolicy
	InternalRedirectRefresh: EnumHttpCachePolicy
	None: EnumHttpCachePolicy
	function FromName(self, name: string): EnumHttpCachePolicy?
	function FromValue(self, value: number): EnumHttpCachePolicy?
	function GetEnumItems(self): { EnumHttpCachePolicy }
end
declare extern type EnumHttpCompression extends EnumItem with end
declare extern type EnumHttpCompression_INTERNAL extends Enum with
	Gzip: EnumHttpCompression
	None: EnumHttpCompression
	function FromName(self, name: string): EnumHttpCompression?
	function FromValue(self, value: number): EnumHttpCompression?
	function GetEnumItems(self): { EnumHttpCompression }
end
declare extern type EnumHttpContentType extends EnumItem with end
declare extern type EnumHttpContentType_INTERNAL extends Enum with
	ApplicationJson: EnumHttpContentType
	ApplicationUrlEncoded: EnumHttpContentType
	ApplicationXml: EnumHttpContentType
	TextPlain: EnumHttpContentType
	TextXml: EnumHttpContentType
	function FromName(self, name: string): EnumHttpContentType?
	function FromValue(self, value: number): EnumHttpContentType?
	function GetEnumItems(self): { EnumHttpContentType }
end
declare extern type EnumHttpError extends EnumItem with end
declare extern type EnumHttpError_INTERNAL extends Enum with
	Aborted: EnumHttpError
	ConnectFail: EnumHttpError
	ConnectionClosed: EnumHttpError
	CreatorEnvironmentsNotSupportedByService: EnumHttpError
	DnsResolve: EnumHttpError
	InactivityTimeout: EnumHttpError
	InvalidRangeResponse: EnumHttpError
	InvalidRedirect: EnumHttpError
	InvalidUrl: EnumHttpError
	NetFail: EnumHttpError
	OK: EnumHttpError
	OutOfMemory: EnumHttpError
	ServerProtocolError: EnumHttpError
	SslConnectFail: EnumHttpError
	SslVerificationFail: EnumHttpError
	TimedOut: EnumHttpError
	TooManyOutstandingRequests: EnumHttpError
	TooManyRedirects: EnumHttpError
	Unknown: EnumHttpError
	function FromName(self, name: string): EnumHttpError?
	function FromValue(self, value: number): EnumHttpError?
	function GetEnumItems(self): { EnumHttpError }
end
declare extern type EnumHttpRequestType extends EnumItem with end
declare extern type EnumHttpRequestType_INTERNAL extends Enum with
	Analytics: EnumHttpRequestType
	Avatar: EnumHttpRequestType
	Chat: EnumHttpRequestType
	Default: EnumHttpRequestType
	Localization: EnumHttpRequestType
	MarketplaceService: EnumHttpRequestType
	Players: EnumHttpRequestType
	function FromName(self, name: string): EnumHttpRequestType?
	function FromValue(self, value: number): EnumHttpRequestType?
	function GetEnumItems(self): { EnumHttpRequestType }
end
declare extern type EnumHumanoidCollisionType extends EnumItem with end
declare extern type EnumHumanoidCollisionType_INTERNAL extends Enum with
	InnerBox: EnumHumanoidCollisionType
	OuterBox: EnumHumanoidCollisionType
	function FromName(self, name: string): EnumHumanoidCollisionType?
	function FromValue(self, value: number): EnumHumanoidCollisionType?
	function GetEnumItems(self): { EnumHumanoidCollisionType }
end
declare extern type EnumHumanoidDisplayDistanceType extends EnumItem with end
declare extern type EnumHumanoidDisplayDistanceType_INTERNAL extends Enum with
	None: EnumHumanoidDisplayDistanceType
	Subject: EnumHumanoidDisplayDistanceType
	Viewer: EnumHumanoidDisplayDistanceType
	function FromName(self, name: string): EnumHumanoidDisplayDistanceType?
	function FromValue(self, value: number): EnumHumanoidDisplayDistanceType?
	function GetEnumItems(self): { EnumHumanoidDisplayDistanceType }
end
declare extern type EnumHumanoidHealthDisplayType extends EnumItem with end
declare extern type EnumHumanoidHealthDisplayType_INTERNAL extends Enum with
	AlwaysOff: EnumHumanoidHealthDisplayType
	AlwaysOn: EnumHumanoidHealthDisplayType
	DisplayWhenDamaged: EnumHumanoidHealthDisplayType
	function FromName(self, name: string): EnumHumanoidHealthDisplayType?
	function FromValue(self, value: number): EnumHumanoidHealthDisplayType?
	function GetEnumItems(self): { EnumHumanoidHealthDisplayType }
end
declare extern type EnumHumanoidRigType extends EnumItem with end
declare extern type EnumHumanoidRigType_INTERNAL extends Enum with
	R15: EnumHumanoidRigType
	R6: EnumHumanoidRigType
	function FromName(self, name: string): EnumHumanoidRigType?
	function FromValue(self, value: number): EnumHumanoidRigType?
	function GetEnumItems(self): { EnumHumanoidRigType }
end
declare extern type EnumHumanoidStateType extends EnumItem with end
declare extern type EnumHumanoidStateType_INTERNAL extends Enum with
	Climbing: EnumHumanoidStateType
	Dead: EnumHumanoidStateType
	FallingDown: EnumHumanoidStateType
	Flying: EnumHumanoidStateType
	Freefall: EnumHumanoidStateType
	GettingUp: EnumHumanoidStateType
	Jumping: EnumHumanoidStateType
	Landed: EnumHumanoidStateType
	None: EnumHumanoidStateType
	Physics: EnumHumanoidStateType
	PlatformStanding: EnumHumanoidStateType
	Ragdoll: EnumHumanoidStateType
	Running: EnumHumanoidStateType
	RunningNoPhysics: EnumHumanoidStateType
	Seated: EnumHumanoidStateType
	StrafingNoPhysics: EnumHumanoidStateType
	Swimming: EnumHumanoidStateType
	function FromName(self, name: string): EnumHumanoidStateType?
	function FromValue(self, value: number): EnumHumanoidStateType?
	function GetEnumItems(self): { EnumHumanoidStateType }
end
declare extern type EnumIKCollisionsMode extends EnumItem with end
declare extern type EnumIKCollisionsMode_INTERNAL extends Enum with
	IncludeContactedMechanisms: EnumIKCollisionsMode
	NoCollisions: EnumIKCollisionsMode
	OtherMechanismsAnchored: EnumIKCollisionsMode
	function FromName(self, name: string): EnumIKCollisionsMode?
	function FromValue(self, value: number): EnumIKCollisionsMode?
	function GetEnumItems(self): { EnumIKCollisionsMode }
end
declare extern type EnumIKControlConstraintSupport extends EnumItem with end
declare extern type EnumIKControlConstraintSupport_INTERNAL extends Enum with
	Default: EnumIKControlConstraintSupport
	Disabled: EnumIKControlConstraintSupport
	Enabled: EnumIKControlConstraintSupport
	function FromName(self, name: string): EnumIKControlConstraintSupport?
	function FromValue(self, value: number): EnumIKControlConstraintSupport?
	function GetEnumItems(self): { EnumIKControlConstraintSupport }
end
declare extern type EnumIKControlType extends EnumItem with end
declare extern type EnumIKControlType_INTERNAL extends Enum with
	LookAt: EnumIKControlType
	Position: EnumIKControlType
	Rotation: EnumIKControlType
	Transform: EnumIKControlType
	function FromName(self, name: string): EnumIKControlType?
	function FromValue(self, value: number): EnumIKControlType?
	function GetEnumItems(self): { EnumIKControlType }
end
declare extern type EnumIXPLoadingStatus extends EnumItem with end
declare extern type EnumIXPLoadingStatus_INTERNAL extends Enum with
	ErrorConnection: EnumIXPLoadingStatus
	ErrorInvalidUser: EnumIXPLoadingStatus
	ErrorJsonParse: EnumIXPLoadingStatus
	ErrorTimedOut: EnumIXPLoadingStatus
	Initialized: EnumIXPLoadingStatus
	None: EnumIXPLoadingStatus
	Pending: EnumIXPLoadingStatus
	function FromName(self, name: string): EnumIXPLoadingStatus?
	function FromValue(self, value: number): EnumIXPLoadingStatus?
	function GetEnumItems(self): { EnumIXPLoadingStatus }
end
declare extern type EnumImageAlphaType extends EnumItem with end
declare extern type EnumImageAlphaType_INTERNAL extends Enum with
	Default: EnumImageAlphaType
	LockCanvasAlpha: EnumImageAlphaType
	LockCanvasColor: EnumImageAlphaType
	function FromName(self, name: string): EnumImageAlphaType?
	function FromValue(self, value: number): EnumImageAlphaType?
	function GetEnumItems(self): { EnumImageAlphaType }
end
declare extern type EnumImageCombineType extends EnumItem with end
declare extern type EnumImageCombineType_INTERNAL extends Enum with
	Add: EnumImageCombineType
	AlphaBlend: EnumImageCombineType
	BlendSourceOver: EnumImageCombineType
	Multiply: EnumImageCombineType
	NormalMapBlend: EnumImageCombineType
	Overwrite: EnumImageCombineType
	Subtract: EnumImageCombineType
	function FromName(self, name: string): EnumImageCombineType?
	function FromValue(self, value: number): EnumImageCombineType?
	function GetEnumItems(self): { EnumImageCombineType }
end
declare extern type EnumInOut extends EnumItem with end
declare extern type EnumInOut_INTERNAL extends Enum with
	Center: EnumInOut
	Edge: EnumInOut
	Inset: EnumInOut
	function FromName(self, name: string): EnumInOut?
	function FromValue(self, value: number): EnumInOut?
	function GetEnumItems(self): { EnumInOut }
end
declare extern type EnumInfoType extends EnumItem with end
declare extern type EnumInfoType_INTERNAL extends Enum with
	Asset: EnumInfoType
	Bundle: EnumInfoType
	GamePass: EnumInfoType
	Product: EnumInfoType
	Subscription: EnumInfoType
	function FromName(self, name: string): EnumInfoType?
	function FromValue(self, value: number): EnumInfoType?
	function GetEnumItems(self): { EnumInfoType }
end
declare extern type EnumInitialDockState extends EnumItem with end
declare extern type EnumInitialDockState_INTERNAL extends Enum with
	Bottom: EnumInitialDockState
	Float: EnumInitialDockState
	Left: EnumInitialDockState
	Right: EnumInitialDockState
	Top: EnumInitialDockState
	function FromName(self, name: string): EnumInitialDockState?
	function FromValue(self, value: number): EnumInitialDockState?
	function GetEnumItems(self): { EnumInitialDockState }
end
declare extern type EnumInputActionType extends EnumItem with end
declare extern type EnumInputActionType_INTERNAL extends Enum with
	Bool: EnumInputActionType
	Direction1D: EnumInputActionType
	Direction2D: EnumInputActionType
	Direction3D: EnumInputActionType
	ViewportPosition: EnumInputActionType
	function FromName(self, name: string): EnumInputActionType?
	function FromValue(self, value: number): EnumInputActionType?
	function GetEnumItems(self): { EnumInputActionType }
end
declare extern type EnumInputBindingType extends EnumItem with end
declare extern type EnumInputBindingType_INTERNAL extends Enum with
	Automatic: EnumInputBindingType
	Scriptable: EnumInputBindingType
	function FromName(self, name: string): EnumInputBindingType?
	function FromValue(self, value: number): EnumInputBindingType?
	function GetEnumItems(self): { EnumInputBindingType }
end
declare extern type EnumInputSink extends EnumItem with end
declare extern type EnumInputSink_INTERNAL extends Enum with
	Activate: EnumInputSink
	All: EnumInputSink
	None: EnumInputSink
	function FromName(self, name: string): EnumInputSink?
	function FromValue(self, value: number): EnumInputSink?
	function GetEnumItems(self): { EnumInputSink }
end
declare extern type EnumInputType extends EnumItem with end
declare extern type EnumInputType_INTERNAL extends Enum with
	Action1: EnumInputType -- deprecated
	Action2: EnumInputType -- deprecated
	Action3: EnumInputType -- deprecated
	Action4: EnumInputType -- deprecated
	Action5: EnumInputType -- deprecated
	Constant: EnumInputType
	LeftTread: EnumInputType -- deprecated
	NoInput: EnumInputType
	RightTread: EnumInputType -- deprecated
	Sin: EnumInputType
	Steer: EnumInputType -- deprecated
	Throtle: EnumInputType -- deprecated
	Throttle: EnumInputType -- deprecated
	UpDown: EnumInputType -- deprecated
	function FromName(self, name: string): EnumInputType?
	function FromValue(self, value: number): EnumInputType?
	function GetEnumItems(self): { EnumInputType }
end
declare extern type EnumInstanceFileSyncStatus extends EnumItem with end
declare extern type EnumInstanceFileSyncStatus_INTERNAL extends Enum with
	AncestorErrored: EnumInstanceFileSyncStatus
	Errored: EnumInstanceFileSyncStatus
	NotSynced: EnumInstanceFileSyncStatus
	SyncedAsDescendant: EnumInstanceFileSyncStatus
	SyncedAsRoot: EnumInstanceFileSyncStatus
	function FromName(self, name: string): EnumInstanceFileSyncStatus?
	function FromValue(self, value: number): EnumInstanceFileSyncStatus?
	function GetEnumItems(self): { EnumInstanceFileSyncStatus }
end
declare extern type EnumIntentReplicability extends EnumItem with end
declare extern type EnumIntentReplicability_INTERNAL extends Enum with
	function FromName(self, name: string): EnumIntentReplicability?
	function FromValue(self, value: number): EnumIntentReplicability?
	function GetEnumItems(self): { EnumIntentReplicability }
end
declare extern type EnumIntermediateMeshGenerationResult extends EnumItem with end
declare extern type EnumIntermediateMeshGenerationResult_INTERNAL extends Enum with
	HighQualityMesh: EnumIntermediateMeshGenerationResult
	function FromName(self, name: string): EnumIntermediateMeshGenerationResult?
	function FromValue(self, value: number): EnumIntermediateMeshGenerationResult?
	function GetEnumItems(self): { EnumIntermediateMeshGenerationResult }
end
declare extern type EnumInternalVideoUsage extends EnumItem with end
declare extern type EnumInternalVideoUsage_INTERNAL extends Enum with
	Default: EnumInternalVideoUsage
	FeatureTileAd: EnumInternalVideoUsage
	HomeCarousel: EnumInternalVideoUsage
	WatchPage: EnumInternalVideoUsage
	function FromName(self, name: string): EnumInternalVideoUsage?
	function FromValue(self, value: number): EnumInternalVideoUsage?
	function GetEnumItems(self): { EnumInternalVideoUsage }
end
declare extern type EnumInterpolationThrottlingMode extends EnumItem with end
declare extern type EnumInterpolationThrottlingMode_INTERNAL extends Enum with
	Default: EnumInterpolationThrottlingMode
	Disabled: EnumInterpolationThrottlingMode
	Enabled: EnumInterpolationThrottlingMode
	function FromName(self, name: string): EnumInterpolationThrottlingMode?
	function FromValue(self, value: number): EnumInterpolationThrottlingMode?
	function GetEnumItems(self): { EnumInterpolationThrottlingMode }
end
declare extern type EnumInviteState extends EnumItem with end
declare extern type EnumInviteState_INTERNAL extends Enum with
	Accepted: EnumInviteState
	Declined: EnumInviteState
	Missed: EnumInviteState
	Placed: EnumInviteState
	function FromName(self, name: string): EnumInviteState?
	function FromValue(self, value: number): EnumInviteState?
	function GetEnumItems(self): { EnumInviteState }
end
declare extern type EnumItemLineAlignment extends EnumItem with end
declare extern type EnumItemLineAlignment_INTERNAL extends Enum with
	Automatic: EnumItemLineAlignment
	Center: EnumItemLineAlignment
	End: EnumItemLineAlignment
	Start: EnumItemLineAlignment
	Stretch: EnumItemLineAlignment
	function FromName(self, name: string): EnumItemLineAlignment?
	function FromValue(self, value: number): EnumItemLineAlignment?
	function GetEnumItems(self): { EnumItemLineAlignment }
end
declare extern type EnumJoinSource extends EnumItem with end
declare extern type EnumJoinSource_INTERNAL extends Enum with
	CreatedItemAttribution: EnumJoinSource
	function FromName(self, name: string): EnumJoinSource?
	function FromValue(self, value: number): EnumJoinSource?
	function GetEnumItems(self): { EnumJoinSource }
end
declare extern type EnumJointCreationMode extends EnumItem with end
declare extern type EnumJointCreationMode_INTERNAL extends Enum with
	All: EnumJointCreationMode
	None: EnumJointCreationMode
	Surface: EnumJointCreationMode
	function FromName(self, name: string): EnumJointCreationMode?
	function FromValue(self, value: number): EnumJointCreationMode?
	function GetEnumItems(self): { EnumJointCreationMode }
end
declare extern type EnumKeyCode extends EnumItem with end
declare extern type EnumKeyCode_INTERNAL extends Enum with
	A: EnumKeyCode
	Ampersand: EnumKeyCode
	Asterisk: EnumKeyCode
	At: EnumKeyCode
	B: EnumKeyCode
	BackSlash: EnumKeyCode
	Backquote: EnumKeyCode
	Backspace: EnumKeyCode
	Break: EnumKeyCode
	ButtonA: EnumKeyCode
	ButtonB: EnumKeyCode
	ButtonBack: EnumKeyCode
	ButtonCenter: EnumKeyCode
	ButtonDown: EnumKeyCode
	ButtonL1: EnumKeyCode
	ButtonL2: EnumKeyCode
	ButtonL3: EnumKeyCode
	ButtonLeft: EnumKeyCode
	ButtonR1: EnumKeyCode
	ButtonR2: EnumKeyCode
	ButtonR3: EnumKeyCode
	ButtonRight: EnumKeyCode
	ButtonSelect: EnumKeyCode
	ButtonStart: EnumKeyCode
	ButtonUp: EnumKeyCode
	ButtonX: EnumKeyCode
	ButtonY: EnumKeyCode
	C: EnumKeyCode
	CapsLock: EnumKeyCode
	Caret: EnumKeyCode
	Clear: EnumKeyCode
	Colon: EnumKeyCode
	Comma: EnumKeyCode
	Compose: EnumKeyCode
	D: EnumKeyCode
	DPadDown: EnumKeyCode
	DPadLeft: EnumKeyCode
	DPadRight: EnumKeyCode
	DPadUp: EnumKeyCode
	Delete: EnumKeyCode
	Dollar: EnumKeyCode
	Down: EnumKeyCode
	E: EnumKeyCode
	Eight: EnumKeyCode
	End: EnumKeyCode
	Equals: EnumKeyCode
	Escape: EnumKeyCode
	Euro: EnumKeyCode
	F: EnumKeyCode
	F1: EnumKeyCode
	F10: EnumKeyCode
	F11: EnumKeyCode
	F12: EnumKeyCode
	F13: EnumKeyCode
	F14: EnumKeyCode
	F15: EnumKeyCode
	F2: EnumKeyCode
	F3: EnumKeyCode
	F4: EnumKeyCode
	F5: EnumKeyCode
	F6: EnumKeyCode
	F7: EnumKeyCode
	F8: EnumKeyCode
	F9: EnumKeyCode
	Five: EnumKeyCode
	Four: EnumKeyCode
	G: EnumKeyCode
	GreaterThan: EnumKeyCode
	H: EnumKeyCode
	Hash: EnumKeyCode
	Help: EnumKeyCode
	Home: EnumKeyCode
	I: EnumKeyCode
	Insert: EnumKeyCode
	J: EnumKeyCode
	K: EnumKeyCode
	KeypadDivide: EnumKeyCode
	KeypadEight: EnumKeyCode
	KeypadEnter: EnumKeyCode
	KeypadEquals: EnumKeyCode
	KeypadFive: EnumKeyCode
	KeypadFour: EnumKeyCode
	KeypadMinus: EnumKeyCode
	KeypadMultiply: EnumKeyCode
	KeypadNine: EnumKeyCode
	KeypadOne: EnumKeyCode
	KeypadPeriod: EnumKeyCode
	KeypadPlus: EnumKeyCode
	KeypadSeven: EnumKeyCode
	KeypadSix: EnumKeyCode
	KeypadThree: EnumKeyCode
	KeypadTwo: EnumKeyCode
	KeypadZero: EnumKeyCode
	L: EnumKeyCode
	Left: EnumKeyCode
	LeftAlt: EnumKeyCode
	LeftBracket: EnumKeyCode
	LeftControl: EnumKeyCode
	LeftCurly: EnumKeyCode
	LeftMeta: EnumKeyCode
	LeftParenthesis: EnumKeyCode
	LeftShift: EnumKeyCode
	LeftSuper: EnumKeyCode
	LessThan: EnumKeyCode
	M: EnumKeyCode
	Menu: EnumKeyCode
	Minus: EnumKeyCode
	Mode: EnumKeyCode
	MouseBackButton: EnumKeyCode
	MouseDelta: EnumKeyCode
	MouseLeftButton: EnumKeyCode
	MouseMiddleButton: EnumKeyCode
	MouseNoButton: EnumKeyCode
	MousePosition: EnumKeyCode
	MouseRightButton: EnumKeyCode
	MouseWheel: EnumKeyCode
	MouseX: EnumKeyCode
	MouseY: EnumKeyCode
	N: EnumKeyCode
	Nine: EnumKeyCode
	None: EnumKeyCode
	NumLock: EnumKeyCode
	O: EnumKeyCode
	One: EnumKeyCode
	P: EnumKeyCode
	PageDown: EnumKeyCode
	PageUp: EnumKeyCode
	Pause: EnumKeyCode
	Percent: EnumKeyCode
	Period: EnumKeyCode
	Pipe: EnumKeyCode
	Plus: EnumKeyCode
	Power: EnumKeyCode
	Print: EnumKeyCode
	Q: EnumKeyCode
	Question: EnumKeyCode
	Quote: EnumKeyCode
	QuotedDouble: EnumKeyCode
	R: EnumKeyCode
	Return: EnumKeyCode
	Right: EnumKeyCode
	RightAlt: EnumKeyCode
	RightBracket: EnumKeyCode
	RightControl: EnumKeyCode
	RightCurly: EnumKeyCode
	RightMeta: EnumKeyCode
	RightParenthesis: EnumKeyCode
	RightShift: EnumKeyCode
	RightSuper: EnumKeyCode
	S: EnumKeyCode
	ScrollLock: EnumKeyCode
	Semicolon: EnumKeyCode
	Seven: EnumKeyCode
	Six: EnumKeyCode
	Slash: EnumKeyCode
	Space: EnumKeyCode
	SysReq: EnumKeyCode
	T: EnumKeyCode
	Tab: EnumKeyCode
	Three: EnumKeyCode
	Thumbstick1: EnumKeyCode
	Thumbstick1Down: EnumKeyCode
	Thumbstick1Left: EnumKeyCode
	Thumbstick1Right: EnumKeyCode
	Thumbstick1Up: EnumKeyCode
	Thumbstick2: EnumKeyCode
	Thumbstick2Down: EnumKeyCode
	Thumbstick2Left: EnumKeyCode
	Thumbstick2Right: EnumKeyCode
	Thumbstick2Up: EnumKeyCode
	Tilde: EnumKeyCode
	Touch: EnumKeyCode -- deprecated
	TouchDelta: EnumKeyCode
	TouchPinch: EnumKeyCode
	TouchPosition: EnumKeyCode
	TrackpadPan: EnumKeyCode
	TrackpadPinch: EnumKeyCode
	Two: EnumKeyCode
	U: EnumKeyCode
	Underscore: EnumKeyCode
	Undo: EnumKeyCode
	Unknown: EnumKeyCode -- deprecated
	Up: EnumKeyCode
	V: EnumKeyCode
	W: EnumKeyCode
	World0: EnumKeyCode
	World1: EnumKeyCode
	World10: EnumKeyCode
	World11: EnumKeyCode
	World12: EnumKeyCode
	World13: EnumKeyCode
	World14: EnumKeyCode
	World15: EnumKeyCode
	World16: EnumKeyCode
	World17: EnumKeyCode
	World18: EnumKeyCode
	World19: EnumKeyCode
	World2: EnumKeyCode
	World20: EnumKeyCode
	World21: EnumKeyCode
	World22: EnumKeyCode
	World23: EnumKeyCode
	World24: EnumKeyCode
	World25: EnumKeyCode
	World26: EnumKeyCode
	World27: EnumKeyCode
	World28: EnumKeyCode
	World29: EnumKeyCode
	World3: EnumKeyCode
	World30: EnumKeyCode
	World31: EnumKeyCode
	World32: EnumKeyCode
	World33: EnumKeyCode
	World34: EnumKeyCode
	World35: EnumKeyCode
	World36: EnumKeyCode
	World37: EnumKeyCode
	World38: EnumKeyCode
	World39: EnumKeyCode
	World4: EnumKeyCode
	World40: EnumKeyCode
	World41: EnumKeyCode
	World42: EnumKeyCode
	World43: EnumKeyCode
	World44: EnumKeyCode
	World45: EnumKeyCode
	World46: EnumKeyCode
	World47: EnumKeyCode
	World48: EnumKeyCode
	World49: EnumKeyCode
	World5: EnumKeyCode
	World50: EnumKeyCode
	World51: EnumKeyCode
	World52: EnumKeyCode
	World53: EnumKeyCode
	World54: EnumKeyCode
	World55: EnumKeyCode
	World56: EnumKeyCode
	World57: EnumKeyCode
	World58: EnumKeyCode
	World59: EnumKeyCode
	World6: EnumKeyCode
	World60: EnumKeyCode
	World61: EnumKeyCode
	World62: EnumKeyCode
	World63: EnumKeyCode
	World64: EnumKeyCode
	World65: EnumKeyCode
	World66: EnumKeyCode
	World67: EnumKeyCode
	World68: EnumKeyCode
	World69: EnumKeyCode
	World7: EnumKeyCode
	World70: EnumKeyCode
	World71: EnumKeyCode
	World72: EnumKeyCode
	World73: EnumKeyCode
	World74: EnumKeyCode
	World75: EnumKeyCode
	World76: EnumKeyCode
	World77: EnumKeyCode
	World78: EnumKeyCode
	World79: EnumKeyCode
	World8: EnumKeyCode
	World80: EnumKeyCode
	World81: EnumKeyCode
	World82: EnumKeyCode
	World83: EnumKeyCode
	World84: EnumKeyCode
	World85: EnumKeyCode
	World86: EnumKeyCode
	World87: EnumKeyCode
	World88: EnumKeyCode
	World89: EnumKeyCode
	World9: EnumKeyCode
	World90: EnumKeyCode
	World91: EnumKeyCode
	World92: EnumKeyCode
	World93: EnumKeyCode
	World94: EnumKeyCode
	World95: EnumKeyCode
	X: EnumKeyCode
	Y: EnumKeyCode
	Z: EnumKeyCode
	Zero: EnumKeyCode
	function FromName(self, name: string): EnumKeyCode?
	function FromValue(self, value: number): EnumKeyCode?
	function GetEnumItems(self): { EnumKeyCode }
end
declare extern type EnumKeyCodeStringFormat extends EnumItem with end
declare extern type EnumKeyCodeStringFormat_INTERNAL extends Enum with
	Abbreviated: EnumKeyCodeStringFormat
	Default: EnumKeyCodeStringFormat
	function FromName(self, name: string): EnumKeyCodeStringFormat?
	function FromValue(self, value: number): EnumKeyCodeStringFormat?
	function GetEnumItems(self): { EnumKeyCodeStringFormat }
end
declare extern type EnumKeyInterpolationMode extends EnumItem with end
declare extern type EnumKeyInterpolationMode_INTERNAL extends Enum with
	Constant: EnumKeyInterpolationMode
	Cubic: EnumKeyInterpolationMode
	Linear: EnumKeyInterpolationMode
	function FromName(self, name: string): EnumKeyInterpolationMode?
	function FromValue(self, value: number): EnumKeyInterpolationMode?
	function GetEnumItems(self): { EnumKeyInterpolationMode }
end
declare extern type EnumKeywordFilterType extends EnumItem with end
declare extern type EnumKeywordFilterType_INTERNAL extends Enum with
	Exclude: EnumKeywordFilterType
	Include: EnumKeywordFilterType
	function FromName(self, name: string): EnumKeywordFilterType?
	function FromValue(self, value: number): EnumKeywordFilterType?
	function GetEnumItems(self): { EnumKeywordFilterType }
end
declare extern type EnumKnownWindow extends EnumItem with end
declare extern type EnumKnownWindow_INTERNAL extends Enum with
	Main: EnumKnownWindow
	function FromName(self, name: string): EnumKnownWindow?
	function FromValue(self, value: number): EnumKnownWindow?
	function GetEnumItems(self): { EnumKnownWindow }
end
declare extern type EnumLeftRight extends EnumItem with end
declare extern type EnumLeftRight_INTERNAL extends Enum with
	Center: EnumLeftRight
	Left: EnumLeftRight
	Right: EnumLeftRight
	function FromName(self, name: string): EnumLeftRight?
	function FromValue(self, value: number): EnumLeftRight?
	function GetEnumItems(self): { EnumLeftRight }
end
declare extern type EnumLexemeType extends EnumItem with end
declare extern type EnumLexemeType_INTERNAL extends Enum with
	And: EnumLexemeType
	Colon: EnumLexemeType
	Dot: EnumLexemeType
	DoubleStar: EnumLexemeType
	Eof: EnumLexemeType
	Equal: EnumLexemeType
	GreaterThan: EnumLexemeType
	GreaterThanEqual: EnumLexemeType
	LeftParenthesis: EnumLexemeType
	LessThan: EnumLexemeType
	LessThanEqual: EnumLexemeType
	Name: EnumLexemeType
	Number: EnumLexemeType
	Or: EnumLexemeType
	QuotedString: EnumLexemeType
	ReservedSpecial: EnumLexemeType
	RightParenthesis: EnumLexemeType
	Star: EnumLexemeType
	TildeEqual: EnumLexemeType
	function FromName(self, name: string): EnumLexemeType?
	function FromValue(self, value: number): EnumLexemeType?
	function GetEnumItems(self): { EnumLexemeType }
end
declare extern type EnumLightingStyle extends EnumItem with end
declare extern type EnumLightingStyle_INTERNAL extends Enum with
	Realistic: EnumLightingStyle
	Soft: EnumLightingStyle
	function FromName(self, name: string): EnumLightingStyle?
	function FromValue(self, value: number): EnumLightingStyle?
	function GetEnumItems(self): { EnumLightingStyle }
end
declare extern type EnumLimb extends EnumItem with end
declare extern type EnumLimb_INTERNAL extends Enum with
	Head: EnumLimb
	LeftArm: EnumLimb
	LeftLeg: EnumLimb
	RightArm: EnumLimb
	RightLeg: EnumLimb
	Torso: EnumLimb
	Unknown: EnumLimb
	function FromName(self, name: string): EnumLimb?
	function FromValue(self, value: number): EnumLimb?
	function GetEnumItems(self): { EnumLimb }
end
declare extern type EnumLineJoinMode extends EnumItem with end
declare extern type EnumLineJoinMode_INTERNAL extends Enum with
	Bevel: EnumLineJoinMode
	Miter: EnumLineJoinMode
	Round: EnumLineJoinMode
	function FromName(self, name: string): EnumLineJoinMode?
	function FromValue(self, value: number): EnumLineJoinMode?
	function GetEnumItems(self): { EnumLineJoinMode }
end
declare extern type EnumListDisplayMode extends EnumItem with end
declare extern type EnumListDisplayMode_INTERNAL extends Enum with
	Horizontal: EnumListDisplayMode
	Vertical: EnumListDisplayMode
	function FromName(self, name: string): EnumListDisplayMode?
	function FromValue(self, value: number): EnumListDisplayMode?
	function GetEnumItems(self): { EnumListDisplayMode }
end
declare extern type EnumListenerLocation extends EnumItem with end
declare extern type EnumListenerLocation_INTERNAL extends Enum with
	Camera: EnumListenerLocation
	Character: EnumListenerLocation
	Default: EnumListenerLocation
	None: EnumListenerLocation
	function FromName(self, name: string): EnumListenerLocation?
	function FromValue(self, value: number): EnumListenerLocation?
	function GetEnumItems(self): { EnumListenerLocation }
end
declare extern type EnumListenerPositionType extends EnumItem with end
declare extern type EnumListenerPositionType_INTERNAL extends Enum with
	Instance: EnumListenerPositionType
	Parent: EnumListenerPositionType
	function FromName(self, name: string): EnumListenerPositionType?
	function FromValue(self, value: number): EnumListenerPositionType?
	function GetEnumItems(self): { EnumListenerPositionType }
end
declare extern type EnumListenerType extends EnumItem with end
declare extern type EnumListenerType_INTERNAL extends Enum with
	CFrame: EnumListenerType
	Camera: EnumListenerType
	ObjectCFrame: EnumListenerType
	ObjectPosition: EnumListenerType
	function FromName(self, name: string): EnumListenerType?
	function FromValue(self, value: number): EnumListenerType?
	function GetEnumItems(self): { EnumListenerType }
end
declare extern type EnumLiveEditingAtomicUpdateResponse extends EnumItem with end
declare extern type EnumLiveEditingAtomicUpdateResponse_INTERNAL extends Enum with
	FailureGuidNotFound: EnumLiveEditingAtomicUpdateResponse
	FailureHashMismatch: EnumLiveEditingAtomicUpdateResponse
	FailureOperationIllegal: EnumLiveEditingAtomicUpdateResponse
	Success: EnumLiveEditingAtomicUpdateResponse
	function FromName(self, name: string): EnumLiveEditingAtomicUpdateResponse?
	function FromValue(self, value: number): EnumLiveEditingAtomicUpdateResponse?
	function GetEnumItems(self): { EnumLiveEditingAtomicUpdateResponse }
end
declare extern type EnumLiveEditingBroadcastMessageType extends EnumItem with end
declare extern type EnumLiveEditingBroadcastMessageType_INTERNAL extends Enum with
	Error: EnumLiveEditingBroadcastMessageType
	Normal: EnumLiveEditingBroadcastMessageType
	Warning: EnumLiveEditingBroadcastMessageType
	function FromName(self, name: string): EnumLiveEditingBroadcastMessageType?
	function FromValue(self, value: number): EnumLiveEditingBroadcastMessageType?
	function GetEnumItems(self): { EnumLiveEditingBroadcastMessageType }
end
declare extern type EnumLoadCharacterLayeredClothing extends EnumItem with end
declare extern type EnumLoadCharacterLayeredClothing_INTERNAL extends Enum with
	Default: EnumLoadCharacterLayeredClothing
	Disabled: EnumLoadCharacterLayeredClothing
	Enabled: EnumLoadCharacterLayeredClothing
	function FromName(self, name: string): EnumLoadCharacterLayeredClothing?
	function FromValue(self, value: number): EnumLoadCharacterLayeredClothing?
	function GetEnumItems(self): { EnumLoadCharacterLayeredClothing }
end
declare extern type EnumLoadDynamicHeads extends EnumItem with end
declare extern type EnumLoadDynamicHeads_INTERNAL extends Enum with
	Default: EnumLoadDynamicHeads
	Disabled: EnumLoadDynamicHeads
	Enabled: EnumLoadDynamicHeads
	function FromName(self, name: string): EnumLoadDynamicHeads?
	function FromValue(self, value: number): EnumLoadDynamicHeads?
	function GetEnumItems(self): { EnumLoadDynamicHeads }
end
declare extern type EnumLocationType extends EnumItem with end
declare extern type EnumLocationType_INTERNAL extends Enum with
	Camera: EnumLocationType
	Character: EnumLocationType
	ObjectPosition: EnumLocationType
	function FromName(self, name: string): EnumLocationType?
	function FromValue(self, value: number): EnumLocationType?
	function GetEnumItems(self): { EnumLocationType }
end
declare extern type EnumLuauTypeCheckMode extends EnumItem with end
declare extern type EnumLuauTypeCheckMode_INTERNAL extends Enum with
	Default: EnumLuauTypeCheckMode
	NoCheck: EnumLuauTypeCheckMode
	Nonstrict: EnumLuauTypeCheckMode
	Strict: EnumLuauTypeCheckMode
	function FromName(self, name: string): EnumLuauTypeCheckMode?
	function FromValue(self, value: number): EnumLuauTypeCheckMode?
	function GetEnumItems(self): { EnumLuauTypeCheckMode }
end
declare extern type EnumMakeupType extends EnumItem with end
declare extern type EnumMakeupType_INTERNAL extends Enum with
	Eye: EnumMakeupType
	Face: EnumMakeupType
	Lip: EnumMakeupType
	function FromName(self, name: string): EnumMakeupType?
	function FromValue(self, value: number): EnumMakeupType?
	function GetEnumItems(self): { EnumMakeupType }
end
declare extern type EnumMarketplaceBulkPurchasePromptStatus extends EnumItem with end
declare extern type EnumMarketplaceBulkPurchasePromptStatus_INTERNAL extends Enum with
	Aborted: EnumMarketplaceBulkPurchasePromptStatus
	Completed: EnumMarketplaceBulkPurchasePromptStatus
	Error: EnumMarketplaceBulkPurchasePromptStatus
	function FromName(self, name: string): EnumMarketplaceBulkPurchasePromptStatus?
	function FromValue(self, value: number): EnumMarketplaceBulkPurchasePromptStatus?
	function GetEnumItems(self): { EnumMarketplaceBulkPurchasePromptStatus }
end
declare extern type EnumMarketplaceItemPurchaseStatus extends EnumItem with end
declare extern type EnumMarketplaceItemPurchaseStatus_INTERNAL extends Enum with
	AlreadyOwned: EnumMarketplaceItemPurchaseStatus
	InsufficientMembership: EnumMarketplaceItemPurchaseStatus
	InsufficientRobux: EnumMarketplaceItemPurchaseStatus
	NotAvailableForPurchaser: EnumMarketplaceItemPurchaseStatus
	NotForSale: EnumMarketplaceItemPurchaseStatus
	PlaceInvalid: EnumMarketplaceItemPurchaseStatus
	PriceMismatch: EnumMarketplaceItemPurchaseStatus
	PurchaserIsSeller: EnumMarketplaceItemPurchaseStatus
	QuantityLimitExceeded: EnumMarketplaceItemPurchaseStatus
	QuotaExceeded: EnumMarketplaceItemPurchaseStatus
	SoldOut: EnumMarketplaceItemPurchaseStatus
	Success: EnumMarketplaceItemPurchaseStatus
	SystemError: EnumMarketplaceItemPurchaseStatus
	function FromName(self, name: string): EnumMarketplaceItemPurchaseStatus?
	function FromValue(self, value: number): EnumMarketplaceItemPurchaseStatus?
	function GetEnumItems(self): { EnumMarketplaceItemPurchaseStatus }
end
declare extern type EnumMarketplaceProductType extends EnumItem with end
declare extern type EnumMarketplaceProductType_INTERNAL extends Enum with
	AvatarAsset: EnumMarketplaceProductType
	AvatarBundle: EnumMarketplaceProductType
	function FromName(self, name: string): EnumMarketplaceProductType?
	function FromValue(self, value: number): EnumMarketplaceProductType?
	function GetEnumItems(self): { EnumMarketplaceProductType }
end
declare extern type EnumMarkupKind extends EnumItem with end
declare extern type EnumMarkupKind_INTERNAL extends Enum with
	Markdown: EnumMarkupKind
	PlainText: EnumMarkupKind
	function FromName(self, name: string): EnumMarkupKind?
	function FromValue(self, value: number): EnumMarkupKind?
	function GetEnumItems(self): { EnumMarkupKind }
end
declare extern type EnumMatchmakingType extends EnumItem with end
declare extern type EnumMatchmakingType_INTERNAL extends Enum with
	Default: EnumMatchmakingType
	PlayStationOnly: EnumMatchmakingType
	XboxOnly: EnumMatchmakingType
	function FromName(self, name: string): EnumMatchmakingType?
	function FromValue(self, value: number): EnumMatchmakingType?
	function GetEnumItems(self): { EnumMatchmakingType }
end
declare extern type EnumMaterial extends EnumItem with end
declare extern type EnumMaterial_INTERNAL extends Enum with
	Air: EnumMaterial
	Aluminum: EnumMaterial -- deprecated
	Asphalt: EnumMaterial
	Basalt: EnumMaterial
	Brick: EnumMaterial
	Cardboard: EnumMaterial
	Carpet: EnumMaterial
	CeramicTiles: EnumMaterial
	ClayRoofTiles: EnumMaterial
	Cobblestone: EnumMaterial
	Concrete: EnumMaterial
	CorrodedMetal: EnumMaterial
	CrackedLava: EnumMaterial
	DiamondPlate: EnumMaterial
	Fabric: EnumMaterial
	Foil: EnumMaterial
	ForceField: EnumMaterial
	Glacier: EnumMaterial
	Glass: EnumMaterial
	Granite: EnumMaterial
	Grass: EnumMaterial
	Ground: EnumMaterial
	Ice: EnumMaterial
	LeafyGrass: EnumMaterial
	Leather: EnumMaterial
	Limestone: EnumMaterial
	Marble: EnumMaterial
	Metal: EnumMaterial
	Mud: EnumMaterial
	Neon: EnumMaterial
	Pavement: EnumMaterial
	Pebble: EnumMaterial
	Plaster: EnumMaterial
	Plastic: EnumMaterial
	Rock: EnumMaterial
	RoofShingles: EnumMaterial
	Rubber: EnumMaterial
	Salt: EnumMaterial
	Sand: EnumMaterial
	Sandstone: EnumMaterial
	Slate: EnumMaterial
	SmoothPlastic: EnumMaterial
	Snow: EnumMaterial
	Water: EnumMaterial
	Wood: EnumMaterial
	WoodPlanks: EnumMaterial
	function FromName(self, name: string): EnumMaterial?
	function FromValue(self, value: number): EnumMaterial?
	function GetEnumItems(self): { EnumMaterial }
end
declare extern type EnumMaterialPattern extends EnumItem with end
declare extern type EnumMaterialPattern_INTERNAL extends Enum with
	Organic: EnumMaterialPattern
	Regular: EnumMaterialPattern
	function FromName(self, name: string): EnumMaterialPattern?
	function FromValue(self, value: number): EnumMaterialPattern?
	function GetEnumItems(self): { EnumMaterialPattern }
end
declare extern type EnumMembershipType extends EnumItem with end
declare extern type EnumMembershipType_INTERNAL extends Enum with
	BuildersClub: EnumMembershipType
	None: EnumMembershipType
	OutrageousBuildersClub: EnumMembershipType
	Premium: EnumMembershipType
	TurboBuildersClub: EnumMembershipType
	function FromName(self, name: string): EnumMembershipType?
	function FromValue(self, value: number): EnumMembershipType?
	function GetEnumItems(self): { EnumMembershipType }
end
declare extern type EnumMergeResolution extends EnumItem with end
declare extern type EnumMergeResolution_INTERNAL extends Enum with
	Manual: EnumMergeResolution
	None: EnumMergeResolution
	UseSource: EnumMergeResolution
	UseTarget: EnumMergeResolution
	function FromName(self, name: string): EnumMergeResolution?
	function FromValue(self, value: number): EnumMergeResolution?
	function GetEnumItems(self): { EnumMergeResolution }
end
declare extern type EnumMergeStatus extends EnumItem with end
declare extern type EnumMergeStatus_INTERNAL extends Enum with
	Loading: EnumMergeStatus
	Merging: EnumMergeStatus
	None: EnumMergeStatus
	function FromName(self, name: string): EnumMergeStatus?
	function FromValue(self, value: number): EnumMergeStatus?
	function GetEnumItems(self): { EnumMergeStatus }
end
declare extern type EnumMeshAttribute extends EnumItem with end
declare extern type EnumMeshAttribute_INTERNAL extends Enum with
	Color: EnumMeshAttribute
	Face: EnumMeshAttribute
	Normal: EnumMeshAttribute
	UV: EnumMeshAttribute
	Vertex: EnumMeshAttribute
	function FromName(self, name: string): EnumMeshAttribute?
	function FromValue(self, value: number): EnumMeshAttribute?
	function GetEnumItems(self): { EnumMeshAttribute }
end
declare extern type EnumMeshPartDetailLevel extends EnumItem with end
declare extern type EnumMeshPartDetailLevel_INTERNAL extends Enum with
	DistanceBased: EnumMeshPartDetailLevel
	Level00: EnumMeshPartDetailLevel
	Level01: EnumMeshPartDetailLevel
	Level02: EnumMeshPartDetailLevel
	Level03: EnumMeshPartDetailLevel
	Level04: EnumMeshPartDetailLevel
	Level05: EnumMeshPartDetailLevel
	Level06: EnumMeshPartDetailLevel
	Level07: EnumMeshPartDetailLevel
	Level08: EnumMeshPartDetailLevel
	Level09: EnumMeshPartDetailLevel
	function FromName(self, name: string): EnumMeshPartDetailLevel?
	function FromValue(self, value: number): EnumMeshPartDetailLevel?
	function GetEnumItems(self): { EnumMeshPartDetailLevel }
end
declare extern type EnumMeshPartHeadsAndAccessories extends EnumItem with end
declare extern type EnumMeshPartHeadsAndAccessories_INTERNAL extends Enum with
	Default: EnumMeshPartHeadsAndAccessories
	Disabled: EnumMeshPartHeadsAndAccessories
	Enabled: EnumMeshPartHeadsAndAccessories
	function FromName(self, name: string): EnumMeshPartHeadsAndAccessories?
	function FromValue(self, value: number): EnumMeshPartHeadsAndAccessories?
	function GetEnumItems(self): { EnumMeshPartHeadsAndAccessories }
end
declare extern type EnumMeshScaleUnit extends EnumItem with end
declare extern type EnumMeshScaleUnit_INTERNAL extends Enum with
	CM: EnumMeshScaleUnit
	Foot: EnumMeshScaleUnit
	Inch: EnumMeshScaleUnit
	MM: EnumMeshScaleUnit
	Meter: EnumMeshScaleUnit
	Stud: EnumMeshScaleUnit
	function FromName(self, name: string): EnumMeshScaleUnit?
	function FromValue(self, value: number): EnumMeshScaleUnit?
	function GetEnumItems(self): { EnumMeshScaleUnit }
end
declare extern type EnumMeshType extends EnumItem with end
declare extern type EnumMeshType_INTERNAL extends Enum with
	Brick: EnumMeshType
	CornerWedge: EnumMeshType
	Cylinder: EnumMeshType
	FileMesh: EnumMeshType
	Head: EnumMeshType
	ParallelRamp: EnumMeshType
	Prism: EnumMeshType
	Pyramid: EnumMeshType
	RightAngleRamp: EnumMeshType
	Sphere: EnumMeshType
	Torso: EnumMeshType
	Wedge: EnumMeshType
	function FromName(self, name: string): EnumMeshType?
	function FromValue(self, value: number): EnumMeshType?
	function GetEnumItems(self): { EnumMeshType }
end
declare extern type EnumMessageType extends EnumItem with end
declare extern type EnumMessageType_INTERNAL extends Enum with
	MessageError: EnumMessageType
	MessageInfo: EnumMessageType
	MessageOutput: EnumMessageType
	MessageWarning: EnumMessageType
	function FromName(self, name: string): EnumMessageType?
	function FromValue(self, value: number): EnumMessageType?
	function GetEnumItems(self): { EnumMessageType }
end
declare extern type EnumModelLevelOfDetail extends EnumItem with end
declare extern type EnumModelLevelOfDetail_INTERNAL extends Enum with
	Automatic: EnumModelLevelOfDetail
	Deactivated: EnumModelLevelOfDetail -- deprecated
	Disabled: EnumModelLevelOfDetail
	SLIM: EnumModelLevelOfDetail
	StreamingMesh: EnumModelLevelOfDetail
	function FromName(self, name: string): EnumModelLevelOfDetail?
	function FromValue(self, value: number): EnumModelLevelOfDetail?
	function GetEnumItems(self): { EnumModelLevelOfDetail }
end
declare extern type EnumModelStreamingBehavior extends EnumItem with end
declare extern type EnumModelStreamingBehavior_INTERNAL extends Enum with
	Default: EnumModelStreamingBehavior
	Improved: EnumModelStreamingBehavior
	Legacy: EnumModelStreamingBehavior
	function FromName(self, name: string): EnumModelStreamingBehavior?
	function FromValue(self, value: number): EnumModelStreamingBehavior?
	function GetEnumItems(self): { EnumModelStreamingBehavior }
end
declare extern type EnumModelStreamingMode extends EnumItem with end
declare extern type EnumModelStreamingMode_INTERNAL extends Enum with
	Atomic: EnumModelStreamingMode
	Default: EnumModelStreamingMode
	Nonatomic: EnumModelStreamingMode
	Persistent: EnumModelStreamingMode
	PersistentPerPlayer: EnumModelStreamingMode
	function FromName(self, name: string): EnumModelStreamingMode?
	function FromValue(self, value: number): EnumModelStreamingMode?
	function GetEnumItems(self): { EnumModelStreamingMode }
end
declare extern type EnumModerationResultCategory extends EnumItem with end
declare extern type EnumModerationResultCategory_INTERNAL extends Enum with
	Borderline: EnumModerationResultCategory
	NoViolationDetected: EnumModerationResultCategory
	ViolationDetected: EnumModerationResultCategory
	function FromName(self, name: string): EnumModerationResultCategory?
	function FromValue(self, value: number): EnumModerationResultCategory?
	function GetEnumItems(self): { EnumModerationResultCategory }
end
declare extern type EnumModerationResultLabel extends EnumItem with end
declare extern type EnumModerationResultLabel_INTERNAL extends Enum with
	ChildExploitation: EnumModerationResultLabel
	DiscriminationSlursAndHateSpeech: EnumModerationResultLabel
	IllegalAndRegulatedGoodsAndActivities: EnumModerationResultLabel
	Other: EnumModerationResultLabel
	Profanity: EnumModerationResultLabel
	RealWorldSensitiveEvents: EnumModerationResultLabel
	RomanticAndSexualContent: EnumModerationResultLabel
	SuicideSelfInjuryAndHarmfulBehavior: EnumModerationResultLabel
	TerrorismAndViolentExtremism: EnumModerationResultLabel
	ThreatsBullyingAndHarassment: EnumModerationResultLabel
	ViolentContentAndGore: EnumModerationResultLabel
	function FromName(self, name: string): EnumModerationResultLabel?
	function FromValue(self, value: number): EnumModerationResultLabel?
	function GetEnumItems(self): { EnumModerationResultLabel }
end
declare extern type EnumModerationStatus extends EnumItem with end
declare extern type EnumModerationStatus_INTERNAL extends Enum with
	Invalid: EnumModerationStatus
	NotApplicable: EnumModerationStatus
	NotReviewed: EnumModerationStatus
	ReviewedApproved: EnumModerationStatus
	ReviewedRejected: EnumModerationStatus
	function FromName(self, name: string): EnumModerationStatus?
	function FromValue(self, value: number): EnumModerationStatus?
	function GetEnumItems(self): { EnumModerationStatus }
end
declare extern type EnumModifierKey extends EnumItem with end
declare extern type EnumModifierKey_INTERNAL extends Enum with
	Alt: EnumModifierKey
	Ctrl: EnumModifierKey
	Meta: EnumModifierKey
	Shift: EnumModifierKey
	function FromName(self, name: string): EnumModifierKey?
	function FromValue(self, value: number): EnumModifierKey?
	function GetEnumItems(self): { EnumModifierKey }
end
declare extern type EnumMouseBehavior extends EnumItem with end
declare extern type EnumMouseBehavior_INTERNAL extends Enum with
	Default: EnumMouseBehavior
	LockCenter: EnumMouseBehavior
	LockCurrentPosition: EnumMouseBehavior
	function FromName(self, name: string): EnumMouseBehavior?
	function FromValue(self, value: number): EnumMouseBehavior?
	function GetEnumItems(self): { EnumMouseBehavior }
end
declare extern type EnumMoveState extends EnumItem with end
declare extern type EnumMoveState_INTERNAL extends Enum with
	AirFree: EnumMoveState
	Coasting: EnumMoveState
	Pushing: EnumMoveState
	Stopped: EnumMoveState
	Stopping: EnumMoveState
	function FromName(self, name: string): EnumMoveState?
	function FromValue(self, value: number): EnumMoveState?
	function GetEnumItems(self): { EnumMoveState }
end
declare extern type EnumMuteState extends EnumItem with end
declare extern type EnumMuteState_INTERNAL extends Enum with
	Muted: EnumMuteState
	Unmuted: EnumMuteState
	function FromName(self, name: string): EnumMuteState?
	function FromValue(self, value: number): EnumMuteState?
	function GetEnumItems(self): { EnumMuteState }
end
declare extern type EnumNameOcclusion extends EnumItem with end
declare extern type EnumNameOcclusion_INTERNAL extends Enum with
	EnemyOcclusion: EnumNameOcclusion
	NoOcclusion: EnumNameOcclusion
	OccludeAll: EnumNameOcclusion
	function FromName(self, name: string): EnumNameOcclusion?
	function FromValue(self, value: number): EnumNameOcclusion?
	function GetEnumItems(self): { EnumNameOcclusion }
end
declare extern type EnumNegateOperationHiddenHistory extends EnumItem with end
declare extern type EnumNegateOperationHiddenHistory_INTERNAL extends Enum with
	NegatedIntersection: EnumNegateOperationHiddenHistory
	NegatedUnion: EnumNegateOperationHiddenHistory
	None: EnumNegateOperationHiddenHistory
	function FromName(self, name: string): EnumNegateOperationHiddenHistory?
	function FromValue(self, value: number): EnumNegateOperationHiddenHistory?
	function GetEnumItems(self): { EnumNegateOperationHiddenHistory }
end
declare extern type EnumNetworkOwnership extends EnumItem with end
declare extern type EnumNetworkOwnership_INTERNAL extends Enum with
	Automatic: EnumNetworkOwnership
	Manual: EnumNetworkOwnership
	OnContact: EnumNetworkOwnership
	function FromName(self, name: string): EnumNetworkOwnership?
	function FromValue(self, value: number): EnumNetworkOwnership?
	function GetEnumItems(self): { EnumNetworkOwnership }
end
declare extern type EnumNetworkStatus extends EnumItem with end
declare extern type EnumNetworkStatus_INTERNAL extends Enum with
	Connected: EnumNetworkStatus
	Disconnected: EnumNetworkStatus
	Unknown: EnumNetworkStatus
	function FromName(self, name: string): EnumNetworkStatus?
	function FromValue(self, value: number): EnumNetworkStatus?
	function GetEnumItems(self): { EnumNetworkStatus }
end
declare extern type EnumNoiseType extends EnumItem with end
declare extern type EnumNoiseType_INTERNAL extends Enum with
	SimplexGabor: EnumNoiseType
	function FromName(self, name: string): EnumNoiseType?
	function FromValue(self, value: number): EnumNoiseType?
	function GetEnumItems(self): { EnumNoiseType }
end
declare extern type EnumNormalId extends EnumItem with end
declare extern type EnumNormalId_INTERNAL extends Enum with
	Back: EnumNormalId
	Bottom: EnumNormalId
	Front: EnumNormalId
	Left: EnumNormalId
	Right: EnumNormalId
	Top: EnumNormalId
	function FromName(self, name: string): EnumNormalId?
	function FromValue(self, value: number): EnumNormalId?
	function GetEnumItems(self): { EnumNormalId }
end
declare extern type EnumNotificationButtonType extends EnumItem with end
declare extern type EnumNotificationButtonType_INTERNAL extends Enum with
	Primary: EnumNotificationButtonType
	Secondary: EnumNotificationButtonType
	function FromName(self, name: string): EnumNotificationButtonType?
	function FromValue(self, value: number): EnumNotificationButtonType?
	function GetEnumItems(self): { EnumNotificationButtonType }
end
declare extern type EnumOperationType extends EnumItem with end
declare extern type EnumOperationType_INTERNAL extends Enum with
	Intersection: EnumOperationType
	Null: EnumOperationType
	Primitive: EnumOperationType
	Subtraction: EnumOperationType
	Union: EnumOperationType
	function FromName(self, name: string): EnumOperationType?
	function FromValue(self, value: number): EnumOperationType?
	function GetEnumItems(self): { EnumOperationType }
end
declare extern type EnumOrientationAlignmentMode extends EnumItem with end
declare extern type EnumOrientationAlignmentMode_INTERNAL extends Enum with
	OneAttachment: EnumOrientationAlignmentMode
	TwoAttachment: EnumOrientationAlignmentMode
	function FromName(self, name: string): EnumOrientationAlignmentMode?
	function FromValue(self, value: number): EnumOrientationAlignmentMode?
	function GetEnumItems(self): { EnumOrientationAlignmentMode }
end
declare extern type EnumOutfitSource extends EnumItem with end
declare extern type EnumOutfitSource_INTERNAL extends Enum with
	All: EnumOutfitSource
	Created: EnumOutfitSource
	Purchased: EnumOutfitSource
	function FromName(self, name: string): EnumOutfitSource?
	function FromValue(self, value: number): EnumOutfitSource?
	function GetEnumItems(self): { EnumOutfitSource }
end
declare extern type EnumOutfitType extends EnumItem with end
declare extern type EnumOutfitType_INTERNAL extends Enum with
	All: EnumOutfitType
	Avatar: EnumOutfitType
	DynamicHead: EnumOutfitType
	Makeup: EnumOutfitType
	Shoes: EnumOutfitType
	function FromName(self, name: string): EnumOutfitType?
	function FromValue(self, value: number): EnumOutfitType?
	function GetEnumItems(self): { EnumOutfitType }
end
declare extern type EnumOutputLayoutMode extends EnumItem with end
declare extern type EnumOutputLayoutMode_INTERNAL extends Enum with
	Horizontal: EnumOutputLayoutMode
	Vertical: EnumOutputLayoutMode
	function FromName(self, name: string): EnumOutputLayoutMode?
	function FromValue(self, value: number): EnumOutputLayoutMode?
	function GetEnumItems(self): { EnumOutputLayoutMode }
end
declare extern type EnumOverrideMouseIconBehavior extends EnumItem with end
declare extern type EnumOverrideMouseIconBehavior_INTERNAL extends Enum with
	ForceHide: EnumOverrideMouseIconBehavior
	ForceShow: EnumOverrideMouseIconBehavior
	None: EnumOverrideMouseIconBehavior
	function FromName(self, name: string): EnumOverrideMouseIconBehavior?
	function FromValue(self, value: number): EnumOverrideMouseIconBehavior?
	function GetEnumItems(self): { EnumOverrideMouseIconBehavior }
end
declare extern type EnumPackagePermission extends EnumItem with end
declare extern type EnumPackagePermission_INTERNAL extends Enum with
	Edit: EnumPackagePermission
	NoAccess: EnumPackagePermission
	None: EnumPackagePermission
	Own: EnumPackagePermission
	Revoked: EnumPackagePermission
	UseView: EnumPackagePermission
	function FromName(self, name: string): EnumPackagePermission?
	function FromValue(self, value: number): EnumPackagePermission?
	function GetEnumItems(self): { EnumPackagePermission }
end
declare extern type EnumPageMilestoneType extends EnumItem with end
declare extern type EnumPageMilestoneType_INTERNAL extends Enum with
	FunctionallyReady: EnumPageMilestoneType
	Interactive: EnumPageMilestoneType
	SurfaceMounted: EnumPageMilestoneType
	SurfaceReady: EnumPageMilestoneType
	function FromName(self, name: string): EnumPageMilestoneType?
	function FromValue(self, value: number): EnumPageMilestoneType?
	function GetEnumItems(self): { EnumPageMilestoneType }
end
declare extern type EnumPageType extends EnumItem with end
declare extern type EnumPageType_INTERNAL extends Enum with
	AvatarEditor: EnumPageType
	AvatarMarketplace: EnumPageType
	ExperienceDetail: EnumPageType
	Party: EnumPageType
	function FromName(self, name: string): EnumPageType?
	function FromValue(self, value: number): EnumPageType?
	function GetEnumItems(self): { EnumPageType }
end
declare extern type EnumPartType extends EnumItem with end
declare extern type EnumPartType_INTERNAL extends Enum with
	Ball: EnumPartType
	Block: EnumPartType
	CornerWedge: EnumPartType
	Cylinder: EnumPartType
	Wedge: EnumPartType
	function FromName(self, name: string): EnumPartType?
	function FromValue(self, value: number): EnumPartType?
	function GetEnumItems(self): { EnumPartType }
end
declare extern type EnumParticleEmitterShape extends EnumItem with end
declare extern type EnumParticleEmitterShape_INTERNAL extends Enum with
	Box: EnumParticleEmitterShape
	Cylinder: EnumParticleEmitterShape
	Disc: EnumParticleEmitterShape
	Sphere: EnumParticleEmitterShape
	function FromName(self, name: string): EnumParticleEmitterShape?
	function FromValue(self, value: number): EnumParticleEmitterShape?
	function GetEnumItems(self): { EnumParticleEmitterShape }
end
declare extern type EnumParticleEmitterShapeInOut extends EnumItem with end
declare extern type EnumParticleEmitterShapeInOut_INTERNAL extends Enum with
	InAndOut: EnumParticleEmitterShapeInOut
	Inward: EnumParticleEmitterShapeInOut
	Outward: EnumParticleEmitterShapeInOut
	function FromName(self, name: string): EnumParticleEmitterShapeInOut?
	function FromValue(self, value: number): EnumParticleEmitterShapeInOut?
	function GetEnumItems(self): { EnumParticleEmitterShapeInOut }
end
declare extern type EnumParticleEmitterShapeStyle extends EnumItem with end
declare extern type EnumParticleEmitterShapeStyle_INTERNAL extends Enum with
	Surface: EnumParticleEmitterShapeStyle
	Volume: EnumParticleEmitterShapeStyle
	function FromName(self, name: string): EnumParticleEmitterShapeStyle?
	function FromValue(self, value: number): EnumParticleEmitterShapeStyle?
	function GetEnumItems(self): { EnumParticleEmitterShapeStyle }
end
declare extern type EnumParticleFlipbookLayout extends EnumItem with end
declare extern type EnumParticleFlipbookLayout_INTERNAL extends Enum with
	Custom: EnumParticleFlipbookLayout
	Grid2x2: EnumParticleFlipbookLayout
	Grid4x4: EnumParticleFlipbookLayout
	Grid8x8: EnumParticleFlipbookLayout
	None: EnumParticleFlipbookLayout
	function FromName(self, name: string): EnumParticleFlipbookLayout?
	function FromValue(self, value: number): EnumParticleFlipbookLayout?
	function GetEnumItems(self): { EnumParticleFlipbookLayout }
end
declare extern type EnumParticleFlipbookMode extends EnumItem with end
declare extern type EnumParticleFlipbookMode_INTERNAL extends Enum with
	Loop: EnumParticleFlipbookMode
	OneShot: EnumParticleFlipbookMode
	PingPong: EnumParticleFlipbookMode
	Random: EnumParticleFlipbookMode
	function FromName(self, name: string): EnumParticleFlipbookMode?
	function FromValue(self, value: number): EnumParticleFlipbookMode?
	function GetEnumItems(self): { EnumParticleFlipbookMode }
end
declare extern type EnumParticleFlipbookTextureCompatible extends EnumItem with end
declare extern type EnumParticleFlipbookTextureCompatible_INTERNAL extends Enum with
	Compatible: EnumParticleFlipbookTextureCompatible
	NotCompatible: EnumParticleFlipbookTextureCompatible
	Unknown: EnumParticleFlipbookTextureCompatible
	function FromName(self, name: string): EnumParticleFlipbookTextureCompatible?
	function FromValue(self, value: number): EnumParticleFlipbookTextureCompatible?
	function GetEnumItems(self): { EnumParticleFlipbookTextureCompatible }
end
declare extern type EnumParticleOrientation extends EnumItem with end
declare extern type EnumParticleOrientation_INTERNAL extends Enum with
	FacingCamera: EnumParticleOrientation
	FacingCameraWorldUp: EnumParticleOrientation
	VelocityParallel: EnumParticleOrientation
	VelocityPerpendicular: EnumParticleOrientation
	function FromName(self, name: string): EnumParticleOrientation?
	function FromValue(self, value: number): EnumParticleOrientation?
	function GetEnumItems(self): { EnumParticleOrientation }
end
declare extern type EnumPathStatus extends EnumItem with end
declare extern type EnumPathStatus_INTERNAL extends Enum with
	ClosestNoPath: EnumPathStatus
	ClosestOutOfRange: EnumPathStatus
	FailFinishNotEmpty: EnumPathStatus
	FailStartNotEmpty: EnumPathStatus
	NoPath: EnumPathStatus
	Success: EnumPathStatus
	function FromName(self, name: string): EnumPathStatus?
	function FromValue(self, value: number): EnumPathStatus?
	function GetEnumItems(self): { EnumPathStatus }
end
declare extern type EnumPathWaypointAction extends EnumItem with end
declare extern type EnumPathWaypointAction_INTERNAL extends Enum with
	Custom: EnumPathWaypointAction
	Jump: EnumPathWaypointAction
	Walk: EnumPathWaypointAction
	function FromName(self, name: string): EnumPathWaypointAction?
	function FromValue(self, value: number): EnumPathWaypointAction?
	function GetEnumItems(self): { EnumPathWaypointAction }
end
declare extern type EnumPathfindingUseImprovedSearch extends EnumItem with end
declare extern type EnumPathfindingUseImprovedSearch_INTERNAL extends Enum with
	Default: EnumPathfindingUseImprovedSearch
	Disabled: EnumPathfindingUseImprovedSearch
	Enabled: EnumPathfindingUseImprovedSearch
	function FromName(self, name: string): EnumPathfindingUseImprovedSearch?
	function FromValue(self, value: number): EnumPathfindingUseImprovedSearch?
	function GetEnumItems(self): { EnumPathfindingUseImprovedSearch }
end
declare extern type EnumPeoplePageLayout extends EnumItem with end
declare extern type EnumPeoplePageLayout_INTERNAL extends Enum with
	Card: EnumPeoplePageLayout
	List: EnumPeoplePageLayout
	function FromName(self, name: string): EnumPeoplePageLayout?
	function FromValue(self, value: number): EnumPeoplePageLayout?
	function GetEnumItems(self): { EnumPeoplePageLayout }
end
declare extern type EnumPerformanceOverlayMode extends EnumItem with end
declare extern type EnumPerformanceOverlayMode_INTERNAL extends Enum with
	Decals: EnumPerformanceOverlayMode
	Lights: EnumPerformanceOverlayMode
	Overdraw: EnumPerformanceOverlayMode
	Transparent: EnumPerformanceOverlayMode
	function FromName(self, name: string): EnumPerformanceOverlayMode?
	function FromValue(self, value: number): EnumPerformanceOverlayMode?
	function GetEnumItems(self): { EnumPerformanceOverlayMode }
end
declare extern type EnumPermissionLevelShown extends EnumItem with end
declare extern type EnumPermissionLevelShown_INTERNAL extends Enum with
	Game: EnumPermissionLevelShown
	Roblox: EnumPermissionLevelShown
	RobloxGame: EnumPermissionLevelShown
	RobloxScript: EnumPermissionLevelShown
	Studio: EnumPermissionLevelShown
	function FromName(self, name: string): EnumPermissionLevelShown?
	function FromValue(self, value: number): EnumPermissionLevelShown?
	function GetEnumItems(self): { EnumPermissionLevelShown }
end
declare extern type EnumPhysicalConstraintType extends EnumItem with end
declare extern type EnumPhysicalConstraintType_INTERNAL extends Enum with
	AnimationConstraint: EnumPhysicalConstraintType
	Motor6D: EnumPhysicalConstraintType
	function FromName(self, name: string): EnumPhysicalConstraintType?
	function FromValue(self, value: number): EnumPhysicalConstraintType?
	function GetEnumItems(self): { EnumPhysicalConstraintType }
end
declare extern type EnumPhysicsSimulationRate extends EnumItem with end
declare extern type EnumPhysicsSimulationRate_INTERNAL extends Enum with
	Fixed120Hz: EnumPhysicsSimulationRate
	Fixed240Hz: EnumPhysicsSimulationRate
	Fixed60Hz: EnumPhysicsSimulationRate
	function FromName(self, name: string): EnumPhysicsSimulationRate?
	function FromValue(self, value: number): EnumPhysicsSimulationRate?
	function GetEnumItems(self): { EnumPhysicsSimulationRate }
end
declare extern type EnumPhysicsSteppingMethod extends EnumItem with end
declare extern type EnumPhysicsSteppingMethod_INTERNAL extends Enum with
	Adaptive: EnumPhysicsSteppingMethod
	Default: EnumPhysicsSteppingMethod
	Fixed: EnumPhysicsSteppingMethod
	function FromName(self, name: string): EnumPhysicsSteppingMethod?
	function FromValue(self, value: number): EnumPhysicsSteppingMethod?
	function GetEnumItems(self): { EnumPhysicsSteppingMethod }
end
declare extern type EnumPinExperienceStatus extends EnumItem with end
declare extern type EnumPinExperienceStatus_INTERNAL extends Enum with
	AlreadyExists: EnumPinExperienceStatus
	Failure: EnumPinExperienceStatus
	Success: EnumPinExperienceStatus
	function FromName(self, name: string): EnumPinExperienceStatus?
	function FromValue(self, value: number): EnumPinExperienceStatus?
	function GetEnumItems(self): { EnumPinExperienceStatus }
end
declare extern type EnumPioneerSource extends EnumItem with end
declare extern type EnumPioneerSource_INTERNAL extends Enum with
	DaveyBazooka: EnumPioneerSource
	Oof: EnumPioneerSource
	Roblox: EnumPioneerSource
	function FromName(self, name: string): EnumPioneerSource?
	function FromValue(self, value: number): EnumPioneerSource?
	function GetEnumItems(self): { EnumPioneerSource }
end
declare extern type EnumPlaceContentPreference extends EnumItem with end
declare extern type EnumPlaceContentPreference_INTERNAL extends Enum with
	All: EnumPlaceContentPreference
	MentionsAndReplies: EnumPlaceContentPreference
	None: EnumPlaceContentPreference
	Unknown: EnumPlaceContentPreference
	function FromName(self, name: string): EnumPlaceContentPreference?
	function FromValue(self, value: number): EnumPlaceContentPreference?
	function GetEnumItems(self): { EnumPlaceContentPreference }
end
declare extern type EnumPlacePublishType extends EnumItem with end
declare extern type EnumPlacePublishType_INTERNAL extends Enum with
	None: EnumPlacePublishType
	Publish: EnumPlacePublishType
	Save: EnumPlacePublishType
	function FromName(self, name: string): EnumPlacePublishType?
	function FromValue(self, value: number): EnumPlacePublishType?
	function GetEnumItems(self): { EnumPlacePublishType }
end
declare extern type EnumPlatform extends EnumItem with end
declare extern type EnumPlatform_INTERNAL extends Enum with
	Android: EnumPlatform
	AndroidTV: EnumPlatform
	BeOS: EnumPlatform
	Chromecast: EnumPlatform
	DOS: EnumPlatform
	IOS: EnumPlatform
	Linux: EnumPlatform
	MetaOS: EnumPlatform
	NX: EnumPlatform
	None: EnumPlatform
	OSX: EnumPlatform
	Ouya: EnumPlatform
	PS3: EnumPlatform
	PS4: EnumPlatform
	PS5: EnumPlatform
	SteamOS: EnumPlatform
	UWP: EnumPlatform
	Web: EnumPlatform
	WebOS: EnumPlatform
	WiiU: EnumPlatform
	Windows: EnumPlatform
	XBox360: EnumPlatform
	XBoxOne: EnumPlatform
	function FromName(self, name: string): EnumPlatform?
	function FromValue(self, value: number): EnumPlatform?
	function GetEnumItems(self): { EnumPlatform }
end
declare extern type EnumPlaybackState extends EnumItem with end
declare extern type EnumPlaybackState_INTERNAL extends Enum with
	Begin: EnumPlaybackState
	Cancelled: EnumPlaybackState
	Completed: EnumPlaybackState
	Delayed: EnumPlaybackState
	Paused: EnumPlaybackState
	Playing: EnumPlaybackState
	function FromName(self, name: string): EnumPlaybackState?
	function FromValue(self, value: number): EnumPlaybackState?
	function GetEnumItems(self): { EnumPlaybackState }
end
declare extern type EnumPlayerActions extends EnumItem with end
declare extern type EnumPlayerActions_INTERNAL extends Enum with
	CharacterBackward: EnumPlayerActions
	CharacterForward: EnumPlayerActions
	CharacterJump: EnumPlayerActions
	CharacterLeft: EnumPlayerActions
	CharacterRight: EnumPlayerActions
	function FromName(self, name: string): EnumPlayerActions?
	function FromValue(self, value: number): EnumPlayerActions?
	function GetEnumItems(self): { EnumPlayerActions }
end
declare extern type EnumPlayerCharacterDestroyBehavior extends EnumItem with end
declare extern type EnumPlayerCharacterDestroyBehavior_INTERNAL extends Enum with
	Default: EnumPlayerCharacterDestroyBehavior
	Disabled: EnumPlayerCharacterDestroyBehavior
	Enabled: EnumPlayerCharacterDestroyBehavior
	function FromName(self, name: string): EnumPlayerCharacterDestroyBehavior?
	function FromValue(self, value: number): EnumPlayerCharacterDestroyBehavior?
	function GetEnumItems(self): { EnumPlayerCharacterDestroyBehavior }
end
declare extern type EnumPlayerChatType extends EnumItem with end
declare extern type EnumPlayerChatType_INTERNAL extends Enum with
	All: EnumPlayerChatType
	Team: EnumPlayerChatType
	Whisper: EnumPlayerChatType
	function FromName(self, name: string): EnumPlayerChatType?
	function FromValue(self, value: number): EnumPlayerChatType?
	function GetEnumItems(self): { EnumPlayerChatType }
end
declare extern type EnumPlayerDataErrorState extends EnumItem with end
declare extern type EnumPlayerDataErrorState_INTERNAL extends Enum with
	FlushFailed: EnumPlayerDataErrorState
	LoadFailed: EnumPlayerDataErrorState
	None: EnumPlayerDataErrorState
	ReleaseFailed: EnumPlayerDataErrorState
	function FromName(self, name: string): EnumPlayerDataErrorState?
	function FromValue(self, value: number): EnumPlayerDataErrorState?
	function GetEnumItems(self): { EnumPlayerDataErrorState }
end
declare extern type EnumPlayerDataLoadFailureBehavior extends EnumItem with end
declare extern type EnumPlayerDataLoadFailureBehavior_INTERNAL extends Enum with
	Failure: EnumPlayerDataLoadFailureBehavior
	FallbackToDefault: EnumPlayerDataLoadFailureBehavior
	Kick: EnumPlayerDataLoadFailureBehavior
	function FromName(self, name: string): EnumPlayerDataLoadFailureBehavior?
	function FromValue(self, value: number): EnumPlayerDataLoadFailureBehavior?
	function GetEnumItems(self): { EnumPlayerDataLoadFailureBehavior }
end
declare extern type EnumPlayerExitReason extends EnumItem with end
declare extern type EnumPlayerExitReason_INTERNAL extends Enum with
	CreatorKick: EnumPlayerExitReason
	PlatformKick: EnumPlayerExitReason
	Unknown: EnumPlayerExitReason
	function FromName(self, name: string): EnumPlayerExitReason?
	function FromValue(self, value: number): EnumPlayerExitReason?
	function GetEnumItems(self): { EnumPlayerExitReason }
end
declare extern type EnumPlayerPlatformActivationStatus extends EnumItem with end
declare extern type EnumPlayerPlatformActivationStatus_INTERNAL extends Enum with
	Active: EnumPlayerPlatformActivationStatus
	Lapsed: EnumPlayerPlatformActivationStatus
	New: EnumPlayerPlatformActivationStatus
	Reactivated: EnumPlayerPlatformActivationStatus
	Unknown: EnumPlayerPlatformActivationStatus
	function FromName(self, name: string): EnumPlayerPlatformActivationStatus?
	function FromValue(self, value: number): EnumPlayerPlatformActivationStatus?
	function GetEnumItems(self): { EnumPlayerPlatformActivationStatus }
end
declare extern type EnumPlayerPlatformSpenderStatus extends EnumItem with end
declare extern type EnumPlayerPlatformSpenderStatus_INTERNAL extends Enum with
	Active: EnumPlayerPlatformSpenderStatus
	OtherPayer: EnumPlayerPlatformSpenderStatus
	Unknown: EnumPlayerPlatformSpenderStatus
	function FromName(self, name: string): EnumPlayerPlatformSpenderStatus?
	function FromValue(self, value: number): EnumPlayerPlatformSpenderStatus?
	function GetEnumItems(self): { EnumPlayerPlatformSpenderStatus }
end
declare extern type EnumPluginConnectionTargetType extends EnumItem with end
declare extern type EnumPluginConnectionTargetType_INTERNAL extends Enum with
	Edit: EnumPluginConnectionTargetType
	Test: EnumPluginConnectionTargetType
	function FromName(self, name: string): EnumPluginConnectionTargetType?
	function FromValue(self, value: number): EnumPluginConnectionTargetType?
	function GetEnumItems(self): { EnumPluginConnectionTargetType }
end
declare extern type EnumPoseEasingDirection extends EnumItem with end
declare extern type EnumPoseEasingDirection_INTERNAL extends Enum with
	In: EnumPoseEasingDirection
	InOut: EnumPoseEasingDirection
	Out: EnumPoseEasingDirection
	function FromName(self, name: string): EnumPoseEasingDirection?
	function FromValue(self, value: number): EnumPoseEasingDirection?
	function GetEnumItems(self): { EnumPoseEasingDirection }
end
declare extern type EnumPoseEasingStyle extends EnumItem with end
declare extern type EnumPoseEasingStyle_INTERNAL extends Enum with
	Bounce: EnumPoseEasingStyle
	Constant: EnumPoseEasingStyle
	Cubic: EnumPoseEasingStyle
	CubicV2: EnumPoseEasingStyle
	Elastic: EnumPoseEasingStyle
	Linear: EnumPoseEasingStyle
	function FromName(self, name: string): EnumPoseEasingStyle?
	function FromValue(self, value: number): EnumPoseEasingStyle?
	function GetEnumItems(self): { EnumPoseEasingStyle }
end
declare extern type EnumPositionAlignmentMode extends EnumItem with end
declare extern type EnumPositionAlignmentMode_INTERNAL extends Enum with
	OneAttachment: EnumPositionAlignmentMode
	TwoAttachment: EnumPositionAlignmentMode
	function FromName(self, name: string): EnumPositionAlignmentMode?
	function FromValue(self, value: number): EnumPositionAlignmentMode?
	function GetEnumItems(self): { EnumPositionAlignmentMode }
end
declare extern type EnumPredictionMode extends EnumItem with end
declare extern type EnumPredictionMode_INTERNAL extends Enum with
	Automatic: EnumPredictionMode
	Off: EnumPredictionMode
	On: EnumPredictionMode
	function FromName(self, name: string): EnumPredictionMode?
	function FromValue(self, value: number): EnumPredictionMode?
	function GetEnumItems(self): { EnumPredictionMode }
end
declare extern type EnumPredictionStatus extends EnumItem with end
declare extern type EnumPredictionStatus_INTERNAL extends Enum with
	Authoritative: EnumPredictionStatus
	None: EnumPredictionStatus
	Predicted: EnumPredictionStatus
	function FromName(self, name: string): EnumPredictionStatus?
	function FromValue(self, value: number): EnumPredictionStatus?
	function GetEnumItems(self): { EnumPredictionStatus }
end
declare extern type EnumPredictiveStreamingMode extends EnumItem with end
declare extern type EnumPredictiveStreamingMode_INTERNAL extends Enum with
	Default: EnumPredictiveStreamingMode
	Disabled: EnumPredictiveStreamingMode
	Enabled: EnumPredictiveStreamingMode
	function FromName(self, name: string): EnumPredictiveStreamingMode?
	function FromValue(self, value: number): EnumPredictiveStreamingMode?
	function GetEnumItems(self): { EnumPredictiveStreamingMode }
end
declare extern type EnumPreferredInput extends EnumItem with end
declare extern type EnumPreferredInput_INTERNAL extends Enum with
	Gamepad: EnumPreferredInput
	KeyboardAndMouse: EnumPreferredInput
	MicroGamepad: EnumPreferredInput
	Touch: EnumPreferredInput
	function FromName(self, name: string): EnumPreferredInput?
	function FromValue(self, value: number): EnumPreferredInput?
	function GetEnumItems(self): { EnumPreferredInput }
end
declare extern type EnumPreferredTextSize extends EnumItem with end
declare extern type EnumPreferredTextSize_INTERNAL extends Enum with
	Large: EnumPreferredTextSize
	Larger: EnumPreferredTextSize
	Largest: EnumPreferredTextSize
	Medium: EnumPreferredTextSize
	function FromName(self, name: string): EnumPreferredTextSize?
	function FromValue(self, value: number): EnumPreferredTextSize?
	function GetEnumItems(self): { EnumPreferredTextSize }
end
declare extern type EnumPrefetchDownloadStatus extends EnumItem with end
declare extern type EnumPrefetchDownloadStatus_INTERNAL extends Enum with
	Completed: EnumPrefetchDownloadStatus
	Failed: EnumPrefetchDownloadStatus
	InProgress: EnumPrefetchDownloadStatus
	NotStarted: EnumPrefetchDownloadStatus
	function FromName(self, name: string): EnumPrefetchDownloadStatus?
	function FromValue(self, value: number): EnumPrefetchDownloadStatus?
	function GetEnumItems(self): { EnumPrefetchDownloadStatus }
end
declare extern type EnumPrimalPhysicsSolver extends EnumItem with end
declare extern type EnumPrimalPhysicsSolver_INTERNAL extends Enum with
	Default: EnumPrimalPhysicsSolver
	Disabled: EnumPrimalPhysicsSolver
	Experimental: EnumPrimalPhysicsSolver
	function FromName(self, name: string): EnumPrimalPhysicsSolver?
	function FromValue(self, value: number): EnumPrimalPhysicsSolver?
	function GetEnumItems(self): { EnumPrimalPhysicsSolver }
end
declare extern type EnumPrimitiveType extends EnumItem with end
declare extern type EnumPrimitiveType_INTERNAL extends Enum with
	Ball: EnumPrimitiveType
	Block: EnumPrimitiveType
	CornerWedge: EnumPrimitiveType
	Cylinder: EnumPrimitiveType
	Null: EnumPrimitiveType
	Wedge: EnumPrimitiveType
	function FromName(self, name: string): EnumPrimitiveType?
	function FromValue(self, value: number): EnumPrimitiveType?
	function GetEnumItems(self): { EnumPrimitiveType }
end
declare extern type EnumPrivilegeType extends EnumItem with end
declare extern type EnumPrivilegeType_INTERNAL extends Enum with
	Admin: EnumPrivilegeType
	Banned: EnumPrivilegeType
	Member: EnumPrivilegeType
	Owner: EnumPrivilegeType
	Visitor: EnumPrivilegeType
	function FromName(self, name: string): EnumPrivilegeType?
	function FromValue(self, value: number): EnumPrivilegeType?
	function GetEnumItems(self): { EnumPrivilegeType }
end
declare extern type EnumProductLocationRestriction extends EnumItem with end
declare extern type EnumProductLocationRestriction_INTERNAL extends Enum with
	AllGames: EnumProductLocationRestriction
	AllowedGames: EnumProductLocationRestriction
	AvatarShop: EnumProductLocationRestriction
	function FromName(self, name: string): EnumProductLocationRestriction?
	function FromValue(self, value: number): EnumProductLocationRestriction?
	function GetEnumItems(self): { EnumProductLocationRestriction }
end
declare extern type EnumProductPurchaseChannel extends EnumItem with end
declare extern type EnumProductPurchaseChannel_INTERNAL extends Enum with
	AdReward: EnumProductPurchaseChannel
	CommerceProduct: EnumProductPurchaseChannel
	ExperienceDetailsPage: EnumProductPurchaseChannel
	InExperience: EnumProductPurchaseChannel
	function FromName(self, name: string): EnumProductPurchaseChannel?
	function FromValue(self, value: number): EnumProductPurchaseChannel?
	function GetEnumItems(self): { EnumProductPurchaseChannel }
end
declare extern type EnumProductPurchaseDecision extends EnumItem with end
declare extern type EnumProductPurchaseDecision_INTERNAL extends Enum with
	NotProcessedYet: EnumProductPurchaseDecision
	PurchaseGranted: EnumProductPurchaseDecision
	function FromName(self, name: string): EnumProductPurchaseDecision?
	function FromValue(self, value: number): EnumProductPurchaseDecision?
	function GetEnumItems(self): { EnumProductPurchaseDecision }
end
declare extern type EnumProjectServiceOperationResult extends EnumItem with end
declare extern type EnumProjectServiceOperationResult_INTERNAL extends Enum with
	function FromName(self, name: string): EnumProjectServiceOperationResult?
	function FromValue(self, value: number): EnumProjectServiceOperationResult?
	function GetEnumItems(self): { EnumProjectServiceOperationResult }
end
declare extern type EnumPromptCreateAssetResult extends EnumItem with end
declare extern type EnumPromptCreateAssetResult_INTERNAL extends Enum with
	ModeratedName: EnumPromptCreateAssetResult
	NoUserInput: EnumPromptCreateAssetResult
	PermissionDenied: EnumPromptCreateAssetResult
	PurchaseFailure: EnumPromptCreateAssetResult
	Success: EnumPromptCreateAssetResult
	Timeout: EnumPromptCreateAssetResult
	TokenInvalid: EnumPromptCreateAssetResult
	UGCValidationFailed: EnumPromptCreateAssetResult
	UnknownFailure: EnumPromptCreateAssetResult
	UploadFailed: EnumPromptCreateAssetResult
	function FromName(self, name: string): EnumPromptCreateAssetResult?
	function FromValue(self, value: number): EnumPromptCreateAssetResult?
	function GetEnumItems(self): { EnumPromptCreateAssetResult }
end
declare extern type EnumPromptCreateAvatarResult extends EnumItem with end
declare extern type EnumPromptCreateAvatarResult_INTERNAL extends Enum with
	InvalidHumanoidDescription: EnumPromptCreateAvatarResult
	MaxOutfits: EnumPromptCreateAvatarResult
	ModeratedName: EnumPromptCreateAvatarResult
	NoUserInput: EnumPromptCreateAvatarResult
	PermissionDenied: EnumPromptCreateAvatarResult
	PurchaseFailure: EnumPromptCreateAvatarResult
	Success: EnumPromptCreateAvatarResult
	Timeout: EnumPromptCreateAvatarResult
	TokenInvalid: EnumPromptCreateAvatarResult
	UGCValidationFailed: EnumPromptCreateAvatarResult
	UnknownFailure: EnumPromptCreateAvatarResult
	UploadFailed: EnumPromptCreateAvatarResult
	function FromName(self, name: string): EnumPromptCreateAvatarResult?
	function FromValue(self, value: number): EnumPromptCreateAvatarResult?
	function GetEnumItems(self): { EnumPromptCreateAvatarResult }
end
declare extern type EnumPromptCreateOutfitResult extends EnumItem with end
declare extern type EnumPromptCreateOutfitResult_INTERNAL extends Enum with
	CreationFailure: EnumPromptCreateOutfitResult
	NoUserInput: EnumPromptCreateOutfitResult
	PartialSuccess: EnumPromptCreateOutfitResult
	PermissionDenied: EnumPromptCreateOutfitResult
	Success: EnumPromptCreateOutfitResult
	Timeout: EnumPromptCreateOutfitResult
	UGCValidationFailed: EnumPromptCreateOutfitResult
	UnknownFailure: EnumPromptCreateOutfitResult
	function FromName(self, name: string): EnumPromptCreateOutfitResult?
	function FromValue(self, value: number): EnumPromptCreateOutfitResult?
	function GetEnumItems(self): { EnumPromptCreateOutfitResult }
end
declare extern type EnumPromptCreatePlatformContentResult extends EnumItem with end
declare extern type EnumPromptCreatePlatformContentResult_INTERNAL extends Enum with
	ModeratedName: EnumPromptCreatePlatformContentResult
	NoUserInput: EnumPromptCreatePlatformContentResult
	PermissionDenied: EnumPromptCreatePlatformContentResult
	PurchaseFailure: EnumPromptCreatePlatformContentResult
	Success: EnumPromptCreatePlatformContentResult
	Timeout: EnumPromptCreatePlatformContentResult
	TokenInvalid: EnumPromptCreatePlatformContentResult
	UGCValidationFailed: EnumPromptCreatePlatformContentResult
	UnknownFailure: EnumPromptCreatePlatformContentResult
	UploadFailed: EnumPromptCreatePlatformContentResult
	function FromName(self, name: string): EnumPromptCreatePlatformContentResult?
	function FromValue(self, value: number): EnumPromptCreatePlatformContentResult?
	function GetEnumItems(self): { EnumPromptCreatePlatformContentResult }
end
declare extern type EnumPromptExperienceDetailsResult extends EnumItem with end
declare extern type EnumPromptExperienceDetailsResult_INTERNAL extends Enum with
	PromptClosed: EnumPromptExperienceDetailsResult
	TeleportAttempted: EnumPromptExperienceDetailsResult
	function FromName(self, name: string): EnumPromptExperienceDetailsResult?
	function FromValue(self, value: number): EnumPromptExperienceDetailsResult?
	function GetEnumItems(self): { EnumPromptExperienceDetailsResult }
end
declare extern type EnumPromptLinkSharingResult extends EnumItem with end
declare extern type EnumPromptLinkSharingResult_INTERNAL extends Enum with
	InvalidLaunchData: EnumPromptLinkSharingResult
	PlayerLeft: EnumPromptLinkSharingResult
	Success: EnumPromptLinkSharingResult
	function FromName(self, name: string): EnumPromptLinkSharingResult?
	function FromValue(self, value: number): EnumPromptLinkSharingResult?
	function GetEnumItems(self): { EnumPromptLinkSharingResult }
end
declare extern type EnumPromptPublishAssetResult extends EnumItem with end
declare extern type EnumPromptPublishAssetResult_INTERNAL extends Enum with
	NoUserInput: EnumPromptPublishAssetResult
	PermissionDenied: EnumPromptPublishAssetResult
	Success: EnumPromptPublishAssetResult
	Timeout: EnumPromptPublishAssetResult
	UnknownFailure: EnumPromptPublishAssetResult
	UploadFailed: EnumPromptPublishAssetResult
	function FromName(self, name: string): EnumPromptPublishAssetResult?
	function FromValue(self, value: number): EnumPromptPublishAssetResult?
	function GetEnumItems(self): { EnumPromptPublishAssetResult }
end
declare extern type EnumPropertyStatus extends EnumItem with end
declare extern type EnumPropertyStatus_INTERNAL extends Enum with
	Error: EnumPropertyStatus
	Ok: EnumPropertyStatus
	Warning: EnumPropertyStatus
	function FromName(self, name: string): EnumPropertyStatus?
	function FromValue(self, value: number): EnumPropertyStatus?
	function GetEnumItems(self): { EnumPropertyStatus }
end
declare extern type EnumProximityPromptExclusivity extends EnumItem with end
declare extern type EnumProximityPromptExclusivity_INTERNAL extends Enum with
	AlwaysShow: EnumProximityPromptExclusivity
	OneGlobally: EnumProximityPromptExclusivity
	OnePerButton: EnumProximityPromptExclusivity
	function FromName(self, name: string): EnumProximityPromptExclusivity?
	function FromValue(self, value: number): EnumProximityPromptExclusivity?
	function GetEnumItems(self): { EnumProximityPromptExclusivity }
end
declare extern type EnumProximityPromptInputType extends EnumItem with end
declare extern type EnumProximityPromptInputType_INTERNAL extends Enum with
	Gamepad: EnumProximityPromptInputType
	Keyboard: EnumProximityPromptInputType
	Touch: EnumProximityPromptInputType
	function FromName(self, name: string): EnumProximityPromptInputType?
	function FromValue(self, value: number): EnumProximityPromptInputType?
	function GetEnumItems(self): { EnumProximityPromptInputType }
end
declare extern type EnumProximityPromptStyle extends EnumItem with end
declare extern type EnumProximityPromptStyle_INTERNAL extends Enum with
	Custom: EnumProximityPromptStyle
	Default: EnumProximityPromptStyle
	function FromName(self, name: string): EnumProximityPromptStyle?
	function FromValue(self, value: number): EnumProximityPromptStyle?
	function GetEnumItems(self): { EnumProximityPromptStyle }
end
declare extern type EnumPurchaseOption extends EnumItem with end
declare extern type EnumPurchaseOption_INTERNAL extends Enum with
	Permanent: EnumPurchaseOption
	TimedOption: EnumPurchaseOption
	function FromName(self, name: string): EnumPurchaseOption?
	function FromValue(self, value: number): EnumPurchaseOption?
	function GetEnumItems(self): { EnumPurchaseOption }
end
declare extern type EnumQualityLevel extends EnumItem with end
declare extern type EnumQualityLevel_INTERNAL extends Enum with
	Automatic: EnumQualityLevel
	Level01: EnumQualityLevel
	Level02: EnumQualityLevel
	Level03: EnumQualityLevel
	Level04: EnumQualityLevel
	Level05: EnumQualityLevel
	Level06: EnumQualityLevel
	Level07: EnumQualityLevel
	Level08: EnumQualityLevel
	Level09: EnumQualityLevel
	Level10: EnumQualityLevel
	Level11: EnumQualityLevel
	Level12: EnumQualityLevel
	Level13: EnumQualityLevel
	Level14: EnumQualityLevel
	Level15: EnumQualityLevel
	Level16: EnumQualityLevel
	Level17: EnumQualityLevel
	Level18: EnumQualityLevel
	Level19: EnumQualityLevel
	Level20: EnumQualityLevel
	Level21: EnumQualityLevel
	function FromName(self, name: string): EnumQualityLevel?
	function FromValue(self, value: number): EnumQualityLevel?
	function GetEnumItems(self): { EnumQualityLevel }
end
declare extern type EnumQueueDecision extends EnumItem with end
declare extern type EnumQueueDecision_INTERNAL extends Enum with
	Commit: EnumQueueDecision
	Defer: EnumQueueDecision
	function FromName(self, name: string): EnumQueueDecision?
	function FromValue(self, value: number): EnumQueueDecision?
	function GetEnumItems(self): { EnumQueueDecision }
end
declare extern type EnumR15CollisionType extends EnumItem with end
declare extern type EnumR15CollisionType_INTERNAL extends Enum with
	InnerBox: EnumR15CollisionType
	OuterBox: EnumR15CollisionType
	function FromName(self, name: string): EnumR15CollisionType?
	function FromValue(self, value: number): EnumR15CollisionType?
	function GetEnumItems(self): { EnumR15CollisionType }
end
declare extern type EnumRaycastFilterType extends EnumItem with end
declare extern type EnumRaycastFilterType_INTERNAL extends Enum with
	Blacklist: EnumRaycastFilterType -- deprecated
	Exclude: EnumRaycastFilterType
	Include: EnumRaycastFilterType
	Whitelist: EnumRaycastFilterType -- deprecated
	function FromName(self, name: string): EnumRaycastFilterType?
	function FromValue(self, value: number): EnumRaycastFilterType?
	function GetEnumItems(self): { EnumRaycastFilterType }
end
declare extern type EnumReadCapturesFromGalleryResult extends EnumItem with end
declare extern type EnumReadCapturesFromGalleryResult_INTERNAL extends Enum with
	NeedPermission: EnumReadCapturesFromGalleryResult
	Success: EnumReadCapturesFromGalleryResult
	function FromName(self, name: string): EnumReadCapturesFromGalleryResult?
	function FromValue(self, value: number): EnumReadCapturesFromGalleryResult?
	function GetEnumItems(self): { EnumReadCapturesFromGalleryResult }
end
declare extern type EnumReceiptDecision extends EnumItem with end
declare extern type EnumReceiptDecision_INTERNAL extends Enum with
	NotProcessedYet: EnumReceiptDecision
	Processed: EnumReceiptDecision
	function FromName(self, name: string): EnumReceiptDecision?
	function FromValue(self, value: number): EnumReceiptDecision?
	function GetEnumItems(self): { EnumReceiptDecision }
end
declare extern type EnumReceiptType extends EnumItem with end
declare extern type EnumReceiptType_INTERNAL extends Enum with
	DeveloperProduct: EnumReceiptType
	RobuxTransferReceiver: EnumReceiptType
	RobuxTransferSender: EnumReceiptType
	function FromName(self, name: string): EnumReceiptType?
	function FromValue(self, value: number): EnumReceiptType?
	function GetEnumItems(self): { EnumReceiptType }
end
declare extern type EnumRecommendationActionType extends EnumItem with end
declare extern type EnumRecommendationActionType_INTERNAL extends Enum with
	AddReaction: EnumRecommendationActionType
	Comment: EnumRecommendationActionType
	Play: EnumRecommendationActionType
	Purchase: EnumRecommendationActionType
	RemoveReaction: EnumRecommendationActionType
	Report: EnumRecommendationActionType
	Share: EnumRecommendationActionType
	function FromName(self, name: string): EnumRecommendationActionType?
	function FromValue(self, value: number): EnumRecommendationActionType?
	function GetEnumItems(self): { EnumRecommendationActionType }
end
declare extern type EnumRecommendationDepartureIntent extends EnumItem with end
declare extern type EnumRecommendationDepartureIntent_INTERNAL extends Enum with
	Negative: EnumRecommendationDepartureIntent
	Neutral: EnumRecommendationDepartureIntent
	Positive: EnumRecommendationDepartureIntent
	function FromName(self, name: string): EnumRecommendationDepartureIntent?
	function FromValue(self, value: number): EnumRecommendationDepartureIntent?
	function GetEnumItems(self): { EnumRecommendationDepartureIntent }
end
declare extern type EnumRecommendationImpressionType extends EnumItem with end
declare extern type EnumRecommendationImpressionType_INTERNAL extends Enum with
	NotViewable: EnumRecommendationImpressionType
	View: EnumRecommendationImpressionType
	function FromName(self, name: string): EnumRecommendationImpressionType?
	function FromValue(self, value: number): EnumRecommendationImpressionType?
	function GetEnumItems(self): { EnumRecommendationImpressionType }
end
declare extern type EnumRecommendationItemContentType extends EnumItem with end
declare extern type EnumRecommendationItemContentType_INTERNAL extends Enum with
	Dynamic: EnumRecommendationItemContentType
	Interactive: EnumRecommendationItemContentType
	Static: EnumRecommendationItemContentType
	function FromName(self, name: string): EnumRecommendationItemContentType?
	function FromValue(self, value: number): EnumRecommendationItemContentType?
	function GetEnumItems(self): { EnumRecommendationItemContentType }
end
declare extern type EnumRecommendationItemVisibility extends EnumItem with end
declare extern type EnumRecommendationItemVisibility_INTERNAL extends Enum with
	Private: EnumRecommendationItemVisibility
	Public: EnumRecommendationItemVisibility
	function FromName(self, name: string): EnumRecommendationItemVisibility?
	function FromValue(self, value: number): EnumRecommendationItemVisibility?
	function GetEnumItems(self): { EnumRecommendationItemVisibility }
end
declare extern type EnumRecommendationPreferenceTargetType extends EnumItem with end
declare extern type EnumRecommendationPreferenceTargetType_INTERNAL extends Enum with
	CustomTag: EnumRecommendationPreferenceTargetType
	Universe: EnumRecommendationPreferenceTargetType
	User: EnumRecommendationPreferenceTargetType
	function FromName(self, name: string): EnumRecommendationPreferenceTargetType?
	function FromValue(self, value: number): EnumRecommendationPreferenceTargetType?
	function GetEnumItems(self): { EnumRecommendationPreferenceTargetType }
end
declare extern type EnumRecommendationPreferenceType extends EnumItem with end
declare extern type EnumRecommendationPreferenceType_INTERNAL extends Enum with
	AddFollow: EnumRecommendationPreferenceType
	AddMute: EnumRecommendationPreferenceType
	RemoveFollow: EnumRecommendationPreferenceType
	RemoveMute: EnumRecommendationPreferenceType
	function FromName(self, name: string): EnumRecommendationPreferenceType?
	function FromValue(self, value: number): EnumRecommendationPreferenceType?
	function GetEnumItems(self): { EnumRecommendationPreferenceType }
end
declare extern type EnumRejectCharacterDeletions extends EnumItem with end
declare extern type EnumRejectCharacterDeletions_INTERNAL extends Enum with
	Default: EnumRejectCharacterDeletions
	Disabled: EnumRejectCharacterDeletions
	Enabled: EnumRejectCharacterDeletions
	function FromName(self, name: string): EnumRejectCharacterDeletions?
	function FromValue(self, value: number): EnumRejectCharacterDeletions?
	function GetEnumItems(self): { EnumRejectCharacterDeletions }
end
declare extern type EnumRenderFidelity extends EnumItem with end
declare extern type EnumRenderFidelity_INTERNAL extends Enum with
	Automatic: EnumRenderFidelity
	Performance: EnumRenderFidelity
	Precise: EnumRenderFidelity
	function FromName(self, name: string): EnumRenderFidelity?
	function FromValue(self, value: number): EnumRenderFidelity?
	function GetEnumItems(self): { EnumRenderFidelity }
end
declare extern type EnumRenderPriority extends EnumItem with end
declare extern type EnumRenderPriority_INTERNAL extends Enum with
	Camera: EnumRenderPriority
	Character: EnumRenderPriority
	First: EnumRenderPriority
	Input: EnumRenderPriority
	Last: EnumRenderPriority
	function FromName(self, name: string): EnumRenderPriority?
	function FromValue(self, value: number): EnumRenderPriority?
	function GetEnumItems(self): { EnumRenderPriority }
end
declare extern type EnumRenderingCacheOptimizationMode extends EnumItem with end
declare extern type EnumRenderingCacheOptimizationMode_INTERNAL extends Enum with
	Default: EnumRenderingCacheOptimizationMode
	Disabled: EnumRenderingCacheOptimizationMode
	Enabled: EnumRenderingCacheOptimizationMode
	function FromName(self, name: string): EnumRenderingCacheOptimizationMode?
	function FromValue(self, value: number): EnumRenderingCacheOptimizationMode?
	function GetEnumItems(self): { EnumRenderingCacheOptimizationMode }
end
declare extern type EnumRenderingTestComparisonMethod extends EnumItem with end
declare extern type EnumRenderingTestComparisonMethod_INTERNAL extends Enum with
	diff: EnumRenderingTestComparisonMethod
	psnr: EnumRenderingTestComparisonMethod
	function FromName(self, name: string): EnumRenderingTestComparisonMethod?
	function FromValue(self, value: number): EnumRenderingTestComparisonMethod?
	function GetEnumItems(self): { EnumRenderingTestComparisonMethod }
end
declare extern type EnumReplicateInstanceDestroySetting extends EnumItem with end
declare extern type EnumReplicateInstanceDestroySetting_INTERNAL extends Enum with
	Default: EnumReplicateInstanceDestroySetting
	Disabled: EnumReplicateInstanceDestroySetting
	Enabled: EnumReplicateInstanceDestroySetting
	function FromName(self, name: string): EnumReplicateInstanceDestroySetting?
	function FromValue(self, value: number): EnumReplicateInstanceDestroySetting?
	function GetEnumItems(self): { EnumReplicateInstanceDestroySetting }
end
declare extern type EnumResamplerMode extends EnumItem with end
declare extern type EnumResamplerMode_INTERNAL extends Enum with
	Default: EnumResamplerMode
	Pixelated: EnumResamplerMode
	function FromName(self, name: string): EnumResamplerMode?
	function FromValue(self, value: number): EnumResamplerMode?
	function GetEnumItems(self): { EnumResamplerMode }
end
declare extern type EnumReservedHighlightId extends EnumItem with end
declare extern type EnumReservedHighlightId_INTERNAL extends Enum with
	Active: EnumReservedHighlightId
	Hover: EnumReservedHighlightId
	NegatedPart: EnumReservedHighlightId
	Selection: EnumReservedHighlightId
	Standard: EnumReservedHighlightId
	function FromName(self, name: string): EnumReservedHighlightId?
	function FromValue(self, value: number): EnumReservedHighlightId?
	function GetEnumItems(self): { EnumReservedHighlightId }
end
declare extern type EnumRestPose extends EnumItem with end
declare extern type EnumRestPose_INTERNAL extends Enum with
	Custom: EnumRestPose
	Default: EnumRestPose
	RotationsReset: EnumRestPose
	function FromName(self, name: string): EnumRestPose?
	function FromValue(self, value: number): EnumRestPose?
	function GetEnumItems(self): { EnumRestPose }
end
declare extern type EnumRestPoseModel extends EnumItem with end
declare extern type EnumRestPoseModel_INTERNAL extends Enum with
	FromCustomClip: EnumRestPoseModel
	FromRigInACE: EnumRestPoseModel
	FromRigInFile: EnumRestPoseModel
	FromRigInFileZeroedRotations: EnumRestPoseModel
	function FromName(self, name: string): EnumRestPoseModel?
	function FromValue(self, value: number): EnumRestPoseModel?
	function GetEnumItems(self): { EnumRestPoseModel }
end
declare extern type EnumReturnKeyType extends EnumItem with end
declare extern type EnumReturnKeyType_INTERNAL extends Enum with
	Default: EnumReturnKeyType
	Done: EnumReturnKeyType
	Go: EnumReturnKeyType
	Next: EnumReturnKeyType
	Search: EnumReturnKeyType
	Send: EnumReturnKeyType
	function FromName(self, name: string): EnumReturnKeyType?
	function FromValue(self, value: number): EnumReturnKeyType?
	function GetEnumItems(self): { EnumReturnKeyType }
end
declare extern type EnumReverbType extends EnumItem with end
declare extern type EnumReverbType_INTERNAL extends Enum with
	Alley: EnumReverbType
	Arena: EnumReverbType
	Auditorium: EnumReverbType
	Bathroom: EnumReverbType
	CarpettedHallway: EnumReverbType
	Cave: EnumReverbType
	City: EnumReverbType
	ConcertHall: EnumReverbType
	Forest: EnumReverbType
	GenericReverb: EnumReverbType
	Hallway: EnumReverbType
	Hangar: EnumReverbType
	LivingRoom: EnumReverbType
	Mountains: EnumReverbType
	NoReverb: EnumReverbType
	PaddedCell: EnumReverbType
	ParkingLot: EnumReverbType
	Plain: EnumReverbType
	Quarry: EnumReverbType
	Room: EnumReverbType
	SewerPipe: EnumReverbType
	StoneCorridor: EnumReverbType
	StoneRoom: EnumReverbType
	UnderWater: EnumReverbType
	function FromName(self, name: string): EnumReverbType?
	function FromValue(self, value: number): EnumReverbType?
	function GetEnumItems(self): { EnumReverbType }
end
declare extern type EnumReviewableContentState extends EnumItem with end
declare extern type EnumReviewableContentState_INTERNAL extends Enum with
	Completed: EnumReviewableContentState
	Failed: EnumReviewableContentState
	Pending: EnumReviewableContentState
	function FromName(self, name: string): EnumReviewableContentState?
	function FromValue(self, value: number): EnumReviewableContentState?
	function GetEnumItems(self): { EnumReviewableContentState }
end
declare extern type EnumRibbonTool extends EnumItem with end
declare extern type EnumRibbonTool_INTERNAL extends Enum with
	ColorPicker: EnumRibbonTool
	Group: EnumRibbonTool
	MaterialPicker: EnumRibbonTool
	Move: EnumRibbonTool
	None: EnumRibbonTool
	PivotEditor: EnumRibbonTool
	Rotate: EnumRibbonTool
	Scale: EnumRibbonTool
	Select: EnumRibbonTool
	Transform: EnumRibbonTool
	Ungroup: EnumRibbonTool
	function FromName(self, name: string): EnumRibbonTool?
	function FromValue(self, value: number): EnumRibbonTool?
	function GetEnumItems(self): { EnumRibbonTool }
end
declare extern type EnumRigLabel extends EnumItem with end
declare extern type EnumRigLabel_INTERNAL extends Enum with
	Chest: EnumRigLabel
	HeadBase: EnumRigLabel
	Index1: EnumRigLabel
	Index2: EnumRigLabel
	Index3: EnumRigLabel
	Invalid: EnumRigLabel
	LeftAnkle: EnumRigLabel
	LeftClavicle: EnumRigLabel
	LeftElbow: EnumRigLabel
	LeftHip: EnumRigLabel
	LeftKnee: EnumRigLabel
	LeftShoulder: EnumRigLabel
	LeftToeBase: EnumRigLabel
	LeftWrist: EnumRigLabel
	Middle1: EnumRigLabel
	Middle2: EnumRigLabel
	Middle3: EnumRigLabel
	Neck: EnumRigLabel
	Pinky1: EnumRigLabel
	Pinky2: EnumRigLabel
	Pinky3: EnumRigLabel
	RightAnkle: EnumRigLabel
	RightClavicle: EnumRigLabel
	RightElbow: EnumRigLabel
	RightHip: EnumRigLabel
	RightKnee: EnumRigLabel
	RightShoulder: EnumRigLabel
	RightToeBase: EnumRigLabel
	RightWrist: EnumRigLabel
	Ring1: EnumRigLabel
	Ring2: EnumRigLabel
	Ring3: EnumRigLabel
	Root: EnumRigLabel
	Spine: EnumRigLabel
	Thumb1: EnumRigLabel
	Thumb2: EnumRigLabel
	Thumb3: EnumRigLabel
	Waist: EnumRigLabel
	function FromName(self, name: string): EnumRigLabel?
	function FromValue(self, value: number): EnumRigLabel?
	function GetEnumItems(self): { EnumRigLabel }
end
declare extern type EnumRigScale extends EnumItem with end
declare extern type EnumRigScale_INTERNAL extends Enum with
	Default: EnumRigScale
	Rthro: EnumRigScale
	RthroNarrow: EnumRigScale
	function FromName(self, name: string): EnumRigScale?
	function FromValue(self, value: number): EnumRigScale?
	function GetEnumItems(self): { EnumRigScale }
end
declare extern type EnumRigType extends EnumItem with end
declare extern type EnumRigType_INTERNAL extends Enum with
	Custom: EnumRigType
	CustomHumanoid: EnumRigType
	None: EnumRigType
	R15: EnumRigType
	function FromName(self, name: string): EnumRigType?
	function FromValue(self, value: number): EnumRigType?
	function GetEnumItems(self): { EnumRigType }
end
declare extern type EnumRollOffMode extends EnumItem with end
declare extern type EnumRollOffMode_INTERNAL extends Enum with
	Inverse: EnumRollOffMode
	InverseTapered: EnumRollOffMode
	Linear: EnumRollOffMode
	LinearSquare: EnumRollOffMode
	function FromName(self, name: string): EnumRollOffMode?
	function FromValue(self, value: number): EnumRollOffMode?
	function GetEnumItems(self): { EnumRollOffMode }
end
declare extern type EnumRolloutState extends EnumItem with end
declare extern type EnumRolloutState_INTERNAL extends Enum with
	Default: EnumRolloutState
	Disabled: EnumRolloutState
	Enabled: EnumRolloutState
	function FromName(self, name: string): EnumRolloutState?
	function FromValue(self, value: number): EnumRolloutState?
	function GetEnumItems(self): { EnumRolloutState }
end
declare extern type EnumRotationOrder extends EnumItem with end
declare extern type EnumRotationOrder_INTERNAL extends Enum with
	XYZ: EnumRotationOrder
	XZY: EnumRotationOrder
	YXZ: EnumRotationOrder
	YZX: EnumRotationOrder
	ZXY: EnumRotationOrder
	ZYX: EnumRotationOrder
	function FromName(self, name: string): EnumRotationOrder?
	function FromValue(self, value: number): EnumRotationOrder?
	function GetEnumItems(self): { EnumRotationOrder }
end
declare extern type EnumRotationType extends EnumItem with end
declare extern type EnumRotationType_INTERNAL extends Enum with
	CameraRelative: EnumRotationType
	MovementRelative: EnumRotationType
	function FromName(self, name: string): EnumRotationType?
	function FromValue(self, value: number): EnumRotationType?
	function GetEnumItems(self): { EnumRotationType }
end
declare extern type EnumRsvpStatus extends EnumItem with end
declare extern type EnumRsvpStatus_INTERNAL extends Enum with
	Going: EnumRsvpStatus
	None: EnumRsvpStatus
	NotGoing: EnumRsvpStatus
	function FromName(self, name: string): EnumRsvpStatus?
	function FromValue(self, value: number): EnumRsvpStatus?
	function GetEnumItems(self): { EnumRsvpStatus }
end
declare extern type EnumRtlTextSupport extends EnumItem with end
declare extern type EnumRtlTextSupport_INTERNAL extends Enum with
	Default: EnumRtlTextSupport
	Disabled: EnumRtlTextSupport
	Enabled: EnumRtlTextSupport
	function FromName(self, name: string): EnumRtlTextSupport?
	function FromValue(self, value: number): EnumRtlTextSupport?
	function GetEnumItems(self): { EnumRtlTextSupport }
end
declare extern type EnumRunContext extends EnumItem with end
declare extern type EnumRunContext_INTERNAL extends Enum with
	Client: EnumRunContext
	Legacy: EnumRunContext
	Plugin: EnumRunContext
	Server: EnumRunContext
	function FromName(self, name: string): EnumRunContext?
	function FromValue(self, value: number): EnumRunContext?
	function GetEnumItems(self): { EnumRunContext }
end
declare extern type EnumRunState extends EnumItem with end
declare extern type EnumRunState_INTERNAL extends Enum with
	Paused: EnumRunState
	Running: EnumRunState
	Stopped: EnumRunState
	function FromName(self, name: string): EnumRunState?
	function FromValue(self, value: number): EnumRunState?
	function GetEnumItems(self): { EnumRunState }
end
declare extern type EnumRuntimeUndoBehavior extends EnumItem with end
declare extern type EnumRuntimeUndoBehavior_INTERNAL extends Enum with
	Aggregate: EnumRuntimeUndoBehavior
	Hybrid: EnumRuntimeUndoBehavior
	Snapshot: EnumRuntimeUndoBehavior
	function FromName(self, name: string): EnumRuntimeUndoBehavior?
	function FromValue(self, value: number): EnumRuntimeUndoBehavior?
	function GetEnumItems(self): { EnumRuntimeUndoBehavior }
end
declare extern type EnumSafeAreaCompatibility extends EnumItem with end
declare extern type EnumSafeAreaCompatibility_INTERNAL extends Enum with
	FullscreenExtension: EnumSafeAreaCompatibility
	None: EnumSafeAreaCompatibility
	function FromName(self, name: string): EnumSafeAreaCompatibility?
	function FromValue(self, value: number): EnumSafeAreaCompatibility?
	function GetEnumItems(self): { EnumSafeAreaCompatibility }
end
declare extern type EnumSalesTypeFilter extends EnumItem with end
declare extern type EnumSalesTypeFilter_INTERNAL extends Enum with
	All: EnumSalesTypeFilter
	Collectibles: EnumSalesTypeFilter
	Premium: EnumSalesTypeFilter
	TimedOptions: EnumSalesTypeFilter
	function FromName(self, name: string): EnumSalesTypeFilter?
	function FromValue(self, value: number): EnumSalesTypeFilter?
	function GetEnumItems(self): { EnumSalesTypeFilter }
end
declare extern type EnumSandboxedInstanceMode extends EnumItem with end
declare extern type EnumSandboxedInstanceMode_INTERNAL extends Enum with
	Default: EnumSandboxedInstanceMode
	Experimental: EnumSandboxedInstanceMode
	function FromName(self, name: string): EnumSandboxedInstanceMode?
	function FromValue(self, value: number): EnumSandboxedInstanceMode?
	function GetEnumItems(self): { EnumSandboxedInstanceMode }
end
declare extern type EnumSaveAvatarThumbnailCustomizationFailure extends EnumItem with end
declare extern type EnumSaveAvatarThumbnailCustomizationFailure_INTERNAL extends Enum with
	BadDistanceScale: EnumSaveAvatarThumbnailCustomizationFailure
	BadFieldOfViewDeg: EnumSaveAvatarThumbnailCustomizationFailure
	BadThumbnailType: EnumSaveAvatarThumbnailCustomizationFailure
	BadYRotDeg: EnumSaveAvatarThumbnailCustomizationFailure
	Other: EnumSaveAvatarThumbnailCustomizationFailure
	Throttled: EnumSaveAvatarThumbnailCustomizationFailure
	function FromName(self, name: string): EnumSaveAvatarThumbnailCustomizationFailure?
	function FromValue(self, value: number): EnumSaveAvatarThumbnailCustomizationFailure?
	function GetEnumItems(self): { EnumSaveAvatarThumbnailCustomizationFailure }
end
declare extern type EnumSaveFilter extends EnumItem with end
declare extern type EnumSaveFilter_INTERNAL extends Enum with
	SaveAll: EnumSaveFilter
	SaveGame: EnumSaveFilter
	SaveWorld: EnumSaveFilter
	function FromName(self, name: string): EnumSaveFilter?
	function FromValue(self, value: number): EnumSaveFilter?
	function GetEnumItems(self): { EnumSaveFilter }
end
declare extern type EnumSavedQualitySetting extends EnumItem with end
declare extern type EnumSavedQualitySetting_INTERNAL extends Enum with
	Automatic: EnumSavedQualitySetting
	QualityLevel1: EnumSavedQualitySetting
	QualityLevel10: EnumSavedQualitySetting
	QualityLevel2: EnumSavedQualitySetting
	QualityLevel3: EnumSavedQualitySetting
	QualityLevel4: EnumSavedQualitySetting
	QualityLevel5: EnumSavedQualitySetting
	QualityLevel6: EnumSavedQualitySetting
	QualityLevel7: EnumSavedQualitySetting
	QualityLevel8: EnumSavedQualitySetting
	QualityLevel9: EnumSavedQualitySetting
	function FromName(self, name: string): EnumSavedQualitySetting?
	function FromValue(self, value: number): EnumSavedQualitySetting?
	function GetEnumItems(self): { EnumSavedQualitySetting }
end
declare extern type EnumScaleType extends EnumItem with end
declare extern type EnumScaleType_INTERNAL extends Enum with
	Crop: EnumScaleType
	Fit: EnumScaleType
	Slice: EnumScaleType
	Stretch: EnumScaleType
	Tile: EnumScaleType
	function FromName(self, name: string): EnumScaleType?
	function FromValue(self, value: number): EnumScaleType?
	function GetEnumItems(self): { EnumScaleType }
end
declare extern type EnumScopeCheckResult extends EnumItem with end
declare extern type EnumScopeCheckResult_INTERNAL extends Enum with
	BackendError: EnumScopeCheckResult
	ConsentAccepted: EnumScopeCheckResult
	ConsentDenied: EnumScopeCheckResult
	InvalidArgument: EnumScopeCheckResult
	InvalidScopes: EnumScopeCheckResult
	NoUserInput: EnumScopeCheckResult
	Timeout: EnumScopeCheckResult
	UnexpectedError: EnumScopeCheckResult
	function FromName(self, name: string): EnumScopeCheckResult?
	function FromValue(self, value: number): EnumScopeCheckResult?
	function GetEnumItems(self): { EnumScopeCheckResult }
end
declare extern type EnumScreenInsets extends EnumItem with end
declare extern type EnumScreenInsets_INTERNAL extends Enum with
	CoreUISafeInsets: EnumScreenInsets
	DeviceSafeInsets: EnumScreenInsets
	None: EnumScreenInsets
	TopbarSafeInsets: EnumScreenInsets
	function FromName(self, name: string): EnumScreenInsets?
	function FromValue(self, value: number): EnumScreenInsets?
	function GetEnumItems(self): { EnumScreenInsets }
end
declare extern type EnumScreenOrientation extends EnumItem with end
declare extern type EnumScreenOrientation_INTERNAL extends Enum with
	LandscapeLeft: EnumScreenOrientation
	LandscapeRight: EnumScreenOrientation
	LandscapeSensor: EnumScreenOrientation
	Portrait: EnumScreenOrientation
	Sensor: EnumScreenOrientation
	function FromName(self, name: string): EnumScreenOrientation?
	function FromValue(self, value: number): EnumScreenOrientation?
	function GetEnumItems(self): { EnumScreenOrientation }
end
declare extern type EnumScreenshotCaptureResult extends EnumItem with end
declare extern type EnumScreenshotCaptureResult_INTERNAL extends Enum with
	NoDeviceSupport: EnumScreenshotCaptureResult
	NoSpaceOnDevice: EnumScreenshotCaptureResult
	OtherError: EnumScreenshotCaptureResult
	Success: EnumScreenshotCaptureResult
	function FromName(self, name: string): EnumScreenshotCaptureResult?
	function FromValue(self, value: number): EnumScreenshotCaptureResult?
	function GetEnumItems(self): { EnumScreenshotCaptureResult }
end
declare extern type EnumScriptScannerUpdateType extends EnumItem with end
declare extern type EnumScriptScannerUpdateType_INTERNAL extends Enum with
	Added: EnumScriptScannerUpdateType
	Init: EnumScriptScannerUpdateType
	Removed: EnumScriptScannerUpdateType
	function FromName(self, name: string): EnumScriptScannerUpdateType?
	function FromValue(self, value: number): EnumScriptScannerUpdateType?
	function GetEnumItems(self): { EnumScriptScannerUpdateType }
end
declare extern type EnumScriptStoppedReason extends EnumItem with end
declare extern type EnumScriptStoppedReason_INTERNAL extends Enum with
	Breakpoint: EnumScriptStoppedReason
	Entry: EnumScriptStoppedReason
	Exception: EnumScriptStoppedReason
	Pause: EnumScriptStoppedReason
	Step: EnumScriptStoppedReason
	function FromName(self, name: string): EnumScriptStoppedReason?
	function FromValue(self, value: number): EnumScriptStoppedReason?
	function GetEnumItems(self): { EnumScriptStoppedReason }
end
declare extern type EnumScriptVariableScope extends EnumItem with end
declare extern type EnumScriptVariableScope_INTERNAL extends Enum with
	Global: EnumScriptVariableScope
	Local: EnumScriptVariableScope
	Upvalue: EnumScriptVariableScope
	function FromName(self, name: string): EnumScriptVariableScope?
	function FromValue(self, value: number): EnumScriptVariableScope?
	function GetEnumItems(self): { EnumScriptVariableScope }
end
declare extern type EnumScrollBarInset extends EnumItem with end
declare extern type EnumScrollBarInset_INTERNAL extends Enum with
	Always: EnumScrollBarInset
	None: EnumScrollBarInset
	ScrollBar: EnumScrollBarInset
	function FromName(self, name: string): EnumScrollBarInset?
	function FromValue(self, value: number): EnumScrollBarInset?
	function GetEnumItems(self): { EnumScrollBarInset }
end
declare extern type EnumScrollState extends EnumItem with end
declare extern type EnumScrollState_INTERNAL extends Enum with
	Idle: EnumScrollState
	Scrolling: EnumScrollState
	function FromName(self, name: string): EnumScrollState?
	function FromValue(self, value: number): EnumScrollState?
	function GetEnumItems(self): { EnumScrollState }
end
declare extern type EnumScrollingDirection extends EnumItem with end
declare extern type EnumScrollingDirection_INTERNAL extends Enum with
	X: EnumScrollingDirection
	XY: EnumScrollingDirection
	Y: EnumScrollingDirection
	function FromName(self, name: string): EnumScrollingDirection?
	function FromValue(self, value: number): EnumScrollingDirection?
	function GetEnumItems(self): { EnumScrollingDirection }
end
declare extern type EnumSecurityCapability extends EnumItem with end
declare extern type EnumSecurityCapability_INTERNAL extends Enum with
	AccessOutsideWrite: EnumSecurityCapability
	Animation: EnumSecurityCapability
	AssetCreateUpdate: EnumSecurityCapability
	AssetManagement: EnumSecurityCapability
	AssetRead: EnumSecurityCapability
	AssetRequire: EnumSecurityCapability
	Assistant: EnumSecurityCapability
	Audio: EnumSecurityCapability
	Avatar: EnumSecurityCapability
	AvatarAppearance: EnumSecurityCapability
	AvatarBehavior: EnumSecurityCapability
	Basic: EnumSecurityCapability
	CSG: EnumSecurityCapability
	CapabilityControl: EnumSecurityCapability
	Capture: EnumSecurityCapability
	Chat: EnumSecurityCapability
	Consequences: EnumSecurityCapability
	CreateInstances: EnumSecurityCapability
	DataStore: EnumSecurityCapability
	DynamicGeneration: EnumSecurityCapability
	Environment: EnumSecurityCapability
	Groups: EnumSecurityCapability
	Input: EnumSecurityCapability
	InternalTest: EnumSecurityCapability
	LegacySound: EnumSecurityCapability
	LoadOwnedAsset: EnumSecurityCapability
	LoadString: EnumSecurityCapability
	LoadUnownedAsset: EnumSecurityCapability
	LocalUser: EnumSecurityCapability
	Logging: EnumSecurityCapability
	Material: EnumSecurityCapability
	Monetization: EnumSecurityCapability
	Network: EnumSecurityCapability
	Physics: EnumSecurityCapability
	PlatformAvatarEditing: EnumSecurityCapability
	Players: EnumSecurityCapability
	Plugin: EnumSecurityCapability
	PluginOrOpenCloud: EnumSecurityCapability
	PromptExternalPurchase: EnumSecurityCapability
	RemoteCommand: EnumSecurityCapability
	RemoteEvent: EnumSecurityCapability
	RobloxEngine: EnumSecurityCapability
	RobloxScript: EnumSecurityCapability
	RunClientScript: EnumSecurityCapability
	RunServerScript: EnumSecurityCapability
	ScriptGlobals: EnumSecurityCapability
	SensitiveInput: EnumSecurityCapability
	ServerCommunication: EnumSecurityCapability
	Social: EnumSecurityCapability
	Teleport: EnumSecurityCapability
	UI: EnumSecurityCapability
	Unassigned: EnumSecurityCapability
	WritePlayer: EnumSecurityCapability
	function FromName(self, name: string): EnumSecurityCapability?
	function FromValue(self, value: number): EnumSecurityCapability?
	function GetEnumItems(self): { EnumSecurityCapability }
end
declare extern type EnumSelectionBehavior extends EnumItem with end
declare extern type EnumSelectionBehavior_INTERNAL extends Enum with
	Escape: EnumSelectionBehavior
	Stop: EnumSelectionBehavior
	function FromName(self, name: string): EnumSelectionBehavior?
	function FromValue(self, value: number): EnumSelectionBehavior?
	function GetEnumItems(self): { EnumSelectionBehavior }
end
declare extern type EnumSelectionRenderMode extends EnumItem with end
declare extern type EnumSelectionRenderMode_INTERNAL extends Enum with
	Both: EnumSelectionRenderMode
	BoundingBoxes: EnumSelectionRenderMode
	Outlines: EnumSelectionRenderMode
	function FromName(self, name: string): EnumSelectionRenderMode?
	function FromValue(self, value: number): EnumSelectionRenderMode?
	function GetEnumItems(self): { EnumSelectionRenderMode }
end
declare extern type EnumSelfViewPosition extends EnumItem with end
declare extern type EnumSelfViewPosition_INTERNAL extends Enum with
	BottomLeft: EnumSelfViewPosition
	BottomRight: EnumSelfViewPosition
	LastPosition: EnumSelfViewPosition
	TopLeft: EnumSelfViewPosition
	TopRight: EnumSelfViewPosition
	function FromName(self, name: string): EnumSelfViewPosition?
	function FromValue(self, value: number): EnumSelfViewPosition?
	function GetEnumItems(self): { EnumSelfViewPosition }
end
declare extern type EnumSensorMode extends EnumItem with end
declare extern type EnumSensorMode_INTERNAL extends Enum with
	ClassicFloor: EnumSensorMode
	ClassicLadder: EnumSensorMode
	Floor: EnumSensorMode
	Ladder: EnumSensorMode
	function FromName(self, name: string): EnumSensorMode?
	function FromValue(self, value: number): EnumSensorMode?
	function GetEnumItems(self): { EnumSensorMode }
end
declare extern type EnumSensorUpdateType extends EnumItem with end
declare extern type EnumSensorUpdateType_INTERNAL extends Enum with
	Manual: EnumSensorUpdateType
	OnRead: EnumSensorUpdateType
	function FromName(self, name: string): EnumSensorUpdateType?
	function FromValue(self, value: number): EnumSensorUpdateType?
	function GetEnumItems(self): { EnumSensorUpdateType }
end
declare extern type EnumServerLiveEditingMode extends EnumItem with end
declare extern type EnumServerLiveEditingMode_INTERNAL extends Enum with
	Disabled: EnumServerLiveEditingMode
	Enabled: EnumServerLiveEditingMode
	Uninitialized: EnumServerLiveEditingMode
	function FromName(self, name: string): EnumServerLiveEditingMode?
	function FromValue(self, value: number): EnumServerLiveEditingMode?
	function GetEnumItems(self): { EnumServerLiveEditingMode }
end
declare extern type EnumServiceVisibility extends EnumItem with end
declare extern type EnumServiceVisibility_INTERNAL extends Enum with
	Always: EnumServiceVisibility
	Off: EnumServiceVisibility
	WithChildren: EnumServiceVisibility
	function FromName(self, name: string): EnumServiceVisibility?
	function FromValue(self, value: number): EnumServiceVisibility?
	function GetEnumItems(self): { EnumServiceVisibility }
end
declare extern type EnumSeverity extends EnumItem with end
declare extern type EnumSeverity_INTERNAL extends Enum with
	Error: EnumSeverity
	Hint: EnumSeverity
	Information: EnumSeverity
	Warning: EnumSeverity
	function FromName(self, name: string): EnumSeverity?
	function FromValue(self, value: number): EnumSeverity?
	function GetEnumItems(self): { EnumSeverity }
end
declare extern type EnumShowAdResult extends EnumItem with end
declare extern type EnumShowAdResult_INTERNAL extends Enum with
	AdAlreadyShowing: EnumShowAdResult
	AdNotReady: EnumShowAdResult
	InsufficientMemory: EnumShowAdResult
	InternalError: EnumShowAdResult
	ShowCompleted: EnumShowAdResult
	ShowInterrupted: EnumShowAdResult
	function FromName(self, name: string): EnumShowAdResult?
	function FromValue(self, value: number): EnumShowAdResult?
	function GetEnumItems(self): { EnumShowAdResult }
end
declare extern type EnumSignalBehavior extends EnumItem with end
declare extern type EnumSignalBehavior_INTERNAL extends Enum with
	AncestryDeferred: EnumSignalBehavior
	Default: EnumSignalBehavior
	Deferred: EnumSignalBehavior
	Immediate: EnumSignalBehavior
	function FromName(self, name: string): EnumSignalBehavior?
	function FromValue(self, value: number): EnumSignalBehavior?
	function GetEnumItems(self): { EnumSignalBehavior }
end
declare extern type EnumSimulationMode extends EnumItem with end
declare extern type EnumSimulationMode_INTERNAL extends Enum with
	Default: EnumSimulationMode
	Disabled: EnumSimulationMode
	Enabled: EnumSimulationMode
	function FromName(self, name: string): EnumSimulationMode?
	function FromValue(self, value: number): EnumSimulationMode?
	function GetEnumItems(self): { EnumSimulationMode }
end
declare extern type EnumSizeConstraint extends EnumItem with end
declare extern type EnumSizeConstraint_INTERNAL extends Enum with
	RelativeXX: EnumSizeConstraint
	RelativeXY: EnumSizeConstraint
	RelativeYY: EnumSizeConstraint
	function FromName(self, name: string): EnumSizeConstraint?
	function FromValue(self, value: number): EnumSizeConstraint?
	function GetEnumItems(self): { EnumSizeConstraint }
end
declare extern type EnumSlimTintMode extends EnumItem with end
declare extern type EnumSlimTintMode_INTERNAL extends Enum with
	ContentId: EnumSlimTintMode
	DataModelState: EnumSlimTintMode
	LevelOfDetail: EnumSlimTintMode
	MeshResourcePtr: EnumSlimTintMode
	Meshes: EnumSlimTintMode
	None: EnumSlimTintMode
	TranscoderStatus: EnumSlimTintMode
	function FromName(self, name: string): EnumSlimTintMode?
	function FromValue(self, value: number): EnumSlimTintMode?
	function GetEnumItems(self): { EnumSlimTintMode }
end
declare extern type EnumSlimTranscoderStatus extends EnumItem with end
declare extern type EnumSlimTranscoderStatus_INTERNAL extends Enum with
	Failed: EnumSlimTranscoderStatus
	Succeeded: EnumSlimTranscoderStatus
	Transcoding: EnumSlimTranscoderStatus
	Unknown: EnumSlimTranscoderStatus
	function FromName(self, name: string): EnumSlimTranscoderStatus?
	function FromValue(self, value: number): EnumSlimTranscoderStatus?
	function GetEnumItems(self): { EnumSlimTranscoderStatus }
end
declare extern type EnumSlimViewContext extends EnumItem with end
declare extern type EnumSlimViewContext_INTERNAL extends Enum with
	Editor: EnumSlimViewContext
	ImGui: EnumSlimViewContext
	Player: EnumSlimViewContext
	function FromName(self, name: string): EnumSlimViewContext?
	function FromValue(self, value: number): EnumSlimViewContext?
	function GetEnumItems(self): { EnumSlimViewContext }
end
declare extern type EnumSolverConvergenceMetricType extends EnumItem with end
declare extern type EnumSolverConvergenceMetricType_INTERNAL extends Enum with
	AlgorithmAgnostic: EnumSolverConvergenceMetricType
	IterationBased: EnumSolverConvergenceMetricType
	function FromName(self, name: string): EnumSolverConvergenceMetricType?
	function FromValue(self, value: number): EnumSolverConvergenceMetricType?
	function GetEnumItems(self): { EnumSolverConvergenceMetricType }
end
declare extern type EnumSolverConvergenceVisualizationMode extends EnumItem with end
declare extern type EnumSolverConvergenceVisualizationMode_INTERNAL extends Enum with
	Disabled: EnumSolverConvergenceVisualizationMode
	PerEdge: EnumSolverConvergenceVisualizationMode
	PerIsland: EnumSolverConvergenceVisualizationMode
	function FromName(self, name: string): EnumSolverConvergenceVisualizationMode?
	function FromValue(self, value: number): EnumSolverConvergenceVisualizationMode?
	function GetEnumItems(self): { EnumSolverConvergenceVisualizationMode }
end
declare extern type EnumSortDirection extends EnumItem with end
declare extern type EnumSortDirection_INTERNAL extends Enum with
	Ascending: EnumSortDirection
	Descending: EnumSortDirection
	function FromName(self, name: string): EnumSortDirection?
	function FromValue(self, value: number): EnumSortDirection?
	function GetEnumItems(self): { EnumSortDirection }
end
declare extern type EnumSortOrder extends EnumItem with end
declare extern type EnumSortOrder_INTERNAL extends Enum with
	Custom: EnumSortOrder
	LayoutOrder: EnumSortOrder
	Name: EnumSortOrder
	function FromName(self, name: string): EnumSortOrder?
	function FromValue(self, value: number): EnumSortOrder?
	function GetEnumItems(self): { EnumSortOrder }
end
declare extern type EnumSpecialKey extends EnumItem with end
declare extern type EnumSpecialKey_INTERNAL extends Enum with
	ChatHotkey: EnumSpecialKey
	End: EnumSpecialKey
	Home: EnumSpecialKey
	Insert: EnumSpecialKey
	PageDown: EnumSpecialKey
	PageUp: EnumSpecialKey
	function FromName(self, name: string): EnumSpecialKey?
	function FromValue(self, value: number): EnumSpecialKey?
	function GetEnumItems(self): { EnumSpecialKey }
end
declare extern type EnumStartCorner extends EnumItem with end
declare extern type EnumStartCorner_INTERNAL extends Enum with
	BottomLeft: EnumStartCorner
	BottomRight: EnumStartCorner
	TopLeft: EnumStartCorner
	TopRight: EnumStartCorner
	function FromName(self, name: string): EnumStartCorner?
	function FromValue(self, value: number): EnumStartCorner?
	function GetEnumItems(self): { EnumStartCorner }
end
declare extern type EnumStateObjectFieldType extends EnumItem with end
declare extern type EnumStateObjectFieldType_INTERNAL extends Enum with
	Boolean: EnumStateObjectFieldType
	CFrame: EnumStateObjectFieldType
	Color3: EnumStateObjectFieldType
	Float: EnumStateObjectFieldType
	INVALID: EnumStateObjectFieldType
	Instance: EnumStateObjectFieldType
	Random: EnumStateObjectFieldType
	Vector2: EnumStateObjectFieldType
	Vector3: EnumStateObjectFieldType
	function FromName(self, name: string): EnumStateObjectFieldType?
	function FromValue(self, value: number): EnumStateObjectFieldType?
	function GetEnumItems(self): { EnumStateObjectFieldType }
end
declare extern type EnumStateReferenceFrame extends EnumItem with end
declare extern type EnumStateReferenceFrame_INTERNAL extends Enum with
	CurrentState: EnumStateReferenceFrame
	LastObservedState: EnumStateReferenceFrame
	PreviousState: EnumStateReferenceFrame
	function FromName(self, name: string): EnumStateReferenceFrame?
	function FromValue(self, value: number): EnumStateReferenceFrame?
	function GetEnumItems(self): { EnumStateReferenceFrame }
end
declare extern type EnumStatus extends EnumItem with end
declare extern type EnumStatus_INTERNAL extends Enum with
	Confusion: EnumStatus
	Poison: EnumStatus
	function FromName(self, name: string): EnumStatus?
	function FromValue(self, value: number): EnumStatus?
	function GetEnumItems(self): { EnumStatus }
end
declare extern type EnumStepFrequency extends EnumItem with end
declare extern type EnumStepFrequency_INTERNAL extends Enum with
	Hz1: EnumStepFrequency
	Hz10: EnumStepFrequency
	Hz15: EnumStepFrequency
	Hz30: EnumStepFrequency
	Hz5: EnumStepFrequency
	Hz60: EnumStepFrequency
	function FromName(self, name: string): EnumStepFrequency?
	function FromValue(self, value: number): EnumStepFrequency?
	function GetEnumItems(self): { EnumStepFrequency }
end
declare extern type EnumStreamOutBehavior extends EnumItem with end
declare extern type EnumStreamOutBehavior_INTERNAL extends Enum with
	Default: EnumStreamOutBehavior
	LowMemory: EnumStreamOutBehavior
	Opportunistic: EnumStreamOutBehavior
	function FromName(self, name: string): EnumStreamOutBehavior?
	function FromValue(self, value: number): EnumStreamOutBehavior?
	function GetEnumItems(self): { EnumStreamOutBehavior }
end
declare extern type EnumStreamingIntegrityMode extends EnumItem with end
declare extern type EnumStreamingIntegrityMode_INTERNAL extends Enum with
	Default: EnumStreamingIntegrityMode
	Disabled: EnumStreamingIntegrityMode
	MinimumRadiusPause: EnumStreamingIntegrityMode
	PauseOutsideLoadedArea: EnumStreamingIntegrityMode
	function FromName(self, name: string): EnumStreamingIntegrityMode?
	function FromValue(self, value: number): EnumStreamingIntegrityMode?
	function GetEnumItems(self): { EnumStreamingIntegrityMode }
end
declare extern type EnumStreamingPauseMode extends EnumItem with end
declare extern type EnumStreamingPauseMode_INTERNAL extends Enum with
	ClientPhysicsPause: EnumStreamingPauseMode
	Default: EnumStreamingPauseMode
	Disabled: EnumStreamingPauseMode
	function FromName(self, name: string): EnumStreamingPauseMode?
	function FromValue(self, value: number): EnumStreamingPauseMode?
	function GetEnumItems(self): { EnumStreamingPauseMode }
end
declare extern type EnumStrokeSizingMode extends EnumItem with end
declare extern type EnumStrokeSizingMode_INTERNAL extends Enum with
	FixedSize: EnumStrokeSizingMode
	ScaledSize: EnumStrokeSizingMode
	function FromName(self, name: string): EnumStrokeSizingMode?
	function FromValue(self, value: number): EnumStrokeSizingMode?
	function GetEnumItems(self): { EnumStrokeSizingMode }
end
declare extern type EnumStudioAction extends EnumItem with end
declare extern type EnumStudioAction_INTERNAL extends Enum with
	ClearSelection: EnumStudioAction
	Copy: EnumStudioAction
	Cut: EnumStudioAction
	DeleteSelected: EnumStudioAction
	DuplicateSelection: EnumStudioAction
	Paste: EnumStudioAction
	Redo: EnumStudioAction
	SelectAll: EnumStudioAction
	Undo: EnumStudioAction
	ZoomExtents: EnumStudioAction
	function FromName(self, name: string): EnumStudioAction?
	function FromValue(self, value: number): EnumStudioAction?
	function GetEnumItems(self): { EnumStudioAction }
end
declare extern type EnumStudioCaptureBufferStatus extends EnumItem with end
declare extern type EnumStudioCaptureBufferStatus_INTERNAL extends Enum with
	Error: EnumStudioCaptureBufferStatus
	NotStarted: EnumStudioCaptureBufferStatus
	Pending: EnumStudioCaptureBufferStatus
	Ready: EnumStudioCaptureBufferStatus
	function FromName(self, name: string): EnumStudioCaptureBufferStatus?
	function FromValue(self, value: number): EnumStudioCaptureBufferStatus?
	function GetEnumItems(self): { EnumStudioCaptureBufferStatus }
end
declare extern type EnumStudioCaptureScreenshotFormat extends EnumItem with end
declare extern type EnumStudioCaptureScreenshotFormat_INTERNAL extends Enum with
	PNG: EnumStudioCaptureScreenshotFormat
	RGBA8: EnumStudioCaptureScreenshotFormat
	function FromName(self, name: string): EnumStudioCaptureScreenshotFormat?
	function FromValue(self, value: number): EnumStudioCaptureScreenshotFormat?
	function GetEnumItems(self): { EnumStudioCaptureScreenshotFormat }
end
declare extern type EnumStudioCloseMode extends EnumItem with end
declare extern type EnumStudioCloseMode_INTERNAL extends Enum with
	CloseDoc: EnumStudioCloseMode
	CloseStudio: EnumStudioCloseMode
	LogOut: EnumStudioCloseMode
	None: EnumStudioCloseMode
	function FromName(self, name: string): EnumStudioCloseMode?
	function FromValue(self, value: number): EnumStudioCloseMode?
	function GetEnumItems(self): { EnumStudioCloseMode }
end
declare extern type EnumStudioDataModelType extends EnumItem with end
declare extern type EnumStudioDataModelType_INTERNAL extends Enum with
	Edit: EnumStudioDataModelType
	None: EnumStudioDataModelType
	PlayClient: EnumStudioDataModelType
	PlayServer: EnumStudioDataModelType
	Standalone: EnumStudioDataModelType
	function FromName(self, name: string): EnumStudioDataModelType?
	function FromValue(self, value: number): EnumStudioDataModelType?
	function GetEnumItems(self): { EnumStudioDataModelType }
end
declare extern type EnumStudioPlaceUpdateFailureReason extends EnumItem with end
declare extern type EnumStudioPlaceUpdateFailureReason_INTERNAL extends Enum with
	Other: EnumStudioPlaceUpdateFailureReason
	TeamCreateConflict: EnumStudioPlaceUpdateFailureReason
	function FromName(self, name: string): EnumStudioPlaceUpdateFailureReason?
	function FromValue(self, value: number): EnumStudioPlaceUpdateFailureReason?
	function GetEnumItems(self): { EnumStudioPlaceUpdateFailureReason }
end
declare extern type EnumStudioScriptEditorColorCategories extends EnumItem with end
declare extern type EnumStudioScriptEditorColorCategories_INTERNAL extends Enum with
	AICOOverlayButtonBackground: EnumStudioScriptEditorColorCategories
	AICOOverlayButtonBackgroundHover: EnumStudioScriptEditorColorCategories
	AICOOverlayButtonBackgroundPressed: EnumStudioScriptEditorColorCategories
	AICOOverlayText: EnumStudioScriptEditorColorCategories
	ActiveLine: EnumStudioScriptEditorColorCategories
	Background: EnumStudioScriptEditorColorCategories
	Bool: EnumStudioScriptEditorColorCategories
	Bracket: EnumStudioScriptEditorColorCategories
	Builtin: EnumStudioScriptEditorColorCategories
	Comment: EnumStudioScriptEditorColorCategories
	DebuggerCurrentLine: EnumStudioScriptEditorColorCategories
	DebuggerErrorLine: EnumStudioScriptEditorColorCategories
	Default: EnumStudioScriptEditorColorCategories
	DocViewCodeBackground: EnumStudioScriptEditorColorCategories
	Error: EnumStudioScriptEditorColorCategories
	FindSelectionBackground: EnumStudioScriptEditorColorCategories
	Function: EnumStudioScriptEditorColorCategories
	FunctionName: EnumStudioScriptEditorColorCategories
	Hint: EnumStudioScriptEditorColorCategories
	IndentationRuler: EnumStudioScriptEditorColorCategories
	Info: EnumStudioScriptEditorColorCategories
	Keyword: EnumStudioScriptEditorColorCategories
	Local: EnumStudioScriptEditorColorCategories
	LuauKeyword: EnumStudioScriptEditorColorCategories
	MatchingWordBackground: EnumStudioScriptEditorColorCategories
	MenuBackground: EnumStudioScriptEditorColorCategories
	MenuBorder: EnumStudioScriptEditorColorCategories
	MenuPrimaryText: EnumStudioScriptEditorColorCategories
	MenuScrollbarBackground: EnumStudioScriptEditorColorCategories
	MenuScrollbarHandle: EnumStudioScriptEditorColorCategories
	MenuSecondaryText: EnumStudioScriptEditorColorCategories
	MenuSelectedBackground: EnumStudioScriptEditorColorCategories
	MenuSelectedText: EnumStudioScriptEditorColorCategories
	Method: EnumStudioScriptEditorColorCategories
	Nil: EnumStudioScriptEditorColorCategories
	Number: EnumStudioScriptEditorColorCategories
	Operator: EnumStudioScriptEditorColorCategories
	Property: EnumStudioScriptEditorColorCategories
	ReviewableChangeAddedText: EnumStudioScriptEditorColorCategories
	ReviewableChangeRemovedText: EnumStudioScriptEditorColorCategories
	Ruler: EnumStudioScriptEditorColorCategories
	SelectionBackground: EnumStudioScriptEditorColorCategories
	SelectionText: EnumStudioScriptEditorColorCategories
	Self: EnumStudioScriptEditorColorCategories
	String: EnumStudioScriptEditorColorCategories
	TODO: EnumStudioScriptEditorColorCategories
	Type: EnumStudioScriptEditorColorCategories
	Warning: EnumStudioScriptEditorColorCategories
	Whitespace: EnumStudioScriptEditorColorCategories
	function FromName(self, name: string): EnumStudioScriptEditorColorCategories?
	function FromValue(self, value: number): EnumStudioScriptEditorColorCategories?
	function GetEnumItems(self): { EnumStudioScriptEditorColorCategories }
end
declare extern type EnumStudioScriptEditorColorPresets extends EnumItem with end
declare extern type EnumStudioScriptEditorColorPresets_INTERNAL extends Enum with
	Custom: EnumStudioScriptEditorColorPresets
	Extra1: EnumStudioScriptEditorColorPresets
	Extra2: EnumStudioScriptEditorColorPresets
	RobloxDefault: EnumStudioScriptEditorColorPresets
	function FromName(self, name: string): EnumStudioScriptEditorColorPresets?
	function FromValue(self, value: number): EnumStudioScriptEditorColorPresets?
	function GetEnumItems(self): { EnumStudioScriptEditorColorPresets }
end
declare extern type EnumStudioStyleGuideColor extends EnumItem with end
declare extern type EnumStudioStyleGuideColor_INTERNAL extends Enum with
	AICOOverlayButtonBackground: EnumStudioStyleGuideColor
	AICOOverlayButtonBackgroundHover: EnumStudioStyleGuideColor
	AICOOverlayButtonBackgroundPressed: EnumStudioStyleGuideColor
	AICOOverlayText: EnumStudioStyleGuideColor
	AttributeCog: EnumStudioStyleGuideColor
	Border: EnumStudioStyleGuideColor
	BreakpointMarker: EnumStudioStyleGuideColor
	BrightText: EnumStudioStyleGuideColor
	Button: EnumStudioStyleGuideColor
	ButtonBorder: EnumStudioStyleGuideColor
	ButtonText: EnumStudioStyleGuideColor
	CategoryItem: EnumStudioStyleGuideColor
	ChatIncomingBgColor: EnumStudioStyleGuideColor
	ChatIncomingTextColor: EnumStudioStyleGuideColor
	ChatModeratedMessageColor: EnumStudioStyleGuideColor
	ChatOutgoingBgColor: EnumStudioStyleGuideColor
	ChatOutgoingTextColor: EnumStudioStyleGuideColor
	CheckedFieldBackground: EnumStudioStyleGuideColor
	CheckedFieldBorder: EnumStudioStyleGuideColor
	CheckedFieldIndicator: EnumStudioStyleGuideColor
	ColorPickerFrame: EnumStudioStyleGuideColor
	CurrentMarker: EnumStudioStyleGuideColor
	Dark: EnumStudioStyleGuideColor
	DebuggerCurrentLine: EnumStudioStyleGuideColor
	DebuggerErrorLine: EnumStudioStyleGuideColor
	DialogButton: EnumStudioStyleGuideColor
	DialogButtonBorder: EnumStudioStyleGuideColor
	DialogButtonText: EnumStudioStyleGuideColor
	DialogMainButton: EnumStudioStyleGuideColor
	DialogMainButtonText: EnumStudioStyleGuideColor
	DiffFilePathBackground: EnumStudioStyleGuideColor
	DiffFilePathBorder: EnumStudioStyleGuideColor
	DiffFilePathText: EnumStudioStyleGuideColor
	DiffLineNum: EnumStudioStyleGuideColor
	DiffLineNumAdditionBackground: EnumStudioStyleGuideColor
	DiffLineNumDeletionBackground: EnumStudioStyleGuideColor
	DiffLineNumHover: EnumStudioStyleGuideColor
	DiffLineNumNoChangeBackground: EnumStudioStyleGuideColor
	DiffLineNumSeparatorBackground: EnumStudioStyleGuideColor
	DiffLineNumSeparatorBackgroundHover: EnumStudioStyleGuideColor
	DiffTextAddition: EnumStudioStyleGuideColor
	DiffTextAdditionBackground: EnumStudioStyleGuideColor
	DiffTextDeletion: EnumStudioStyleGuideColor
	DiffTextDeletionBackground: EnumStudioStyleGuideColor
	DiffTextHunkInfo: EnumStudioStyleGuideColor
	DiffTextNoChange: EnumStudioStyleGuideColor
	DiffTextNoChangeBackground: EnumStudioStyleGuideColor
	DiffTextSeparatorBackground: EnumStudioStyleGuideColor
	DimmedText: EnumStudioStyleGuideColor
	DocViewCodeBackground: EnumStudioStyleGuideColor
	DropShadow: EnumStudioStyleGuideColor
	Dropdown: EnumStudioStyleGuideColor
	EmulatorBar: EnumStudioStyleGuideColor
	EmulatorDropDown: EnumStudioStyleGuideColor
	ErrorText: EnumStudioStyleGuideColor
	FilterButtonAccent: EnumStudioStyleGuideColor
	FilterButtonBorder: EnumStudioStyleGuideColor
	FilterButtonBorderAlt: EnumStudioStyleGuideColor
	FilterButtonChecked: EnumStudioStyleGuideColor
	FilterButtonDefault: EnumStudioStyleGuideColor
	FilterButtonHover: EnumStudioStyleGuideColor
	GameSettingsTableItem: EnumStudioStyleGuideColor
	GameSettingsTooltip: EnumStudioStyleGuideColor
	HeaderSection: EnumStudioStyleGuideColor
	InfoBarWarningBackground: EnumStudioStyleGuideColor
	InfoBarWarningText: EnumStudioStyleGuideColor
	InfoText: EnumStudioStyleGuideColor
	InputFieldBackground: EnumStudioStyleGuideColor
	InputFieldBorder: EnumStudioStyleGuideColor
	Item: EnumStudioStyleGuideColor
	Light: EnumStudioStyleGuideColor
	LinkText: EnumStudioStyleGuideColor
	MainBackground: EnumStudioStyleGuideColor
	MainButton: EnumStudioStyleGuideColor
	MainText: EnumStudioStyleGuideColor
	Mid: EnumStudioStyleGuideColor
	Midlight: EnumStudioStyleGuideColor
	Notification: EnumStudioStyleGuideColor
	OnboardingCover: EnumStudioStyleGuideColor
	OnboardingHighlight: EnumStudioStyleGuideColor
	OnboardingShadow: EnumStudioStyleGuideColor
	RibbonButton: EnumStudioStyleGuideColor
	RibbonTab: EnumStudioStyleGuideColor
	RibbonTabTopBar: EnumStudioStyleGuideColor
	ScriptBackground: EnumStudioStyleGuideColor
	ScriptBool: EnumStudioStyleGuideColor
	ScriptBracket: EnumStudioStyleGuideColor
	ScriptBuiltInFunction: EnumStudioStyleGuideColor
	ScriptComment: EnumStudioStyleGuideColor
	ScriptEditorCurrentLine: EnumStudioStyleGuideColor
	ScriptError: EnumStudioStyleGuideColor
	ScriptFindSelectionBackground: EnumStudioStyleGuideColor
	ScriptFunction: EnumStudioStyleGuideColor
	ScriptFunctionName: EnumStudioStyleGuideColor
	ScriptHint: EnumStudioStyleGuideColor
	ScriptInformation: EnumStudioStyleGuideColor
	ScriptKeyword: EnumStudioStyleGuideColor
	ScriptLocal: EnumStudioStyleGuideColor
	ScriptLuauKeyword: EnumStudioStyleGuideColor
	ScriptMatchingWordSelectionBackground: EnumStudioStyleGuideColor
	ScriptMethod: EnumStudioStyleGuideColor
	ScriptNil: EnumStudioStyleGuideColor
	ScriptNumber: EnumStudioStyleGuideColor
	ScriptOperator: EnumStudioStyleGuideColor
	ScriptProperty: EnumStudioStyleGuideColor
	ScriptRuler: EnumStudioStyleGuideColor
	ScriptSelectionBackground: EnumStudioStyleGuideColor
	ScriptSelectionText: EnumStudioStyleGuideColor
	ScriptSelf: EnumStudioStyleGuideColor
	ScriptSideWidget: EnumStudioStyleGuideColor
	ScriptString: EnumStudioStyleGuideColor
	ScriptText: EnumStudioStyleGuideColor
	ScriptTodo: EnumStudioStyleGuideColor
	ScriptWarning: EnumStudioStyleGuideColor
	ScriptWhitespace: EnumStudioStyleGuideColor
	ScrollBar: EnumStudioStyleGuideColor
	ScrollBarBackground: EnumStudioStyleGuideColor
	SensitiveText: EnumStudioStyleGuideColor
	Separator: EnumStudioStyleGuideColor
	Shadow: EnumStudioStyleGuideColor
	StatusBar: EnumStudioStyleGuideColor
	SubText: EnumStudioStyleGuideColor
	Tab: EnumStudioStyleGuideColor
	TabBar: EnumStudioStyleGuideColor
	TableItem: EnumStudioStyleGuideColor
	Titlebar: EnumStudioStyleGuideColor
	TitlebarText: EnumStudioStyleGuideColor
	Tooltip: EnumStudioStyleGuideColor
	ViewPortBackground: EnumStudioStyleGuideColor
	WarningText: EnumStudioStyleGuideColor
	function FromName(self, name: string): EnumStudioStyleGuideColor?
	function FromValue(self, value: number): EnumStudioStyleGuideColor?
	function GetEnumItems(self): { EnumStudioStyleGuideColor }
end
declare extern type EnumStudioStyleGuideModifier extends EnumItem with end
declare extern type EnumStudioStyleGuideModifier_INTERNAL extends Enum with
	Default: EnumStudioStyleGuideModifier
	Disabled: EnumStudioStyleGuideModifier
	Hover: EnumStudioStyleGuideModifier
	Pressed: EnumStudioStyleGuideModifier
	Selected: EnumStudioStyleGuideModifier
	function FromName(self, name: string): EnumStudioStyleGuideModifier?
	function FromValue(self, value: number): EnumStudioStyleGuideModifier?
	function GetEnumItems(self): { EnumStudioStyleGuideModifier }
end
declare extern type EnumStyle extends EnumItem with end
declare extern type EnumStyle_INTERNAL extends Enum with
	AlternatingSupports: EnumStyle
	BridgeStyleSupports: EnumStyle
	NoSupports: EnumStyle
	function FromName(self, name: string): EnumStyle?
	function FromValue(self, value: number): EnumStyle?
	function GetEnumItems(self): { EnumStyle }
end
declare extern type EnumSubscriptionExpirationReason extends EnumItem with end
declare extern type EnumSubscriptionExpirationReason_INTERNAL extends Enum with
	Lapsed: EnumSubscriptionExpirationReason
	ProductDeleted: EnumSubscriptionExpirationReason
	ProductInactive: EnumSubscriptionExpirationReason
	SubscriberCancelled: EnumSubscriptionExpirationReason
	SubscriberRefunded: EnumSubscriptionExpirationReason
	function FromName(self, name: string): EnumSubscriptionExpirationReason?
	function FromValue(self, value: number): EnumSubscriptionExpirationReason?
	function GetEnumItems(self): { EnumSubscriptionExpirationReason }
end
declare extern type EnumSubscriptionPaymentStatus extends EnumItem with end
declare extern type EnumSubscriptionPaymentStatus_INTERNAL extends Enum with
	Paid: EnumSubscriptionPaymentStatus
	Refunded: EnumSubscriptionPaymentStatus
	function FromName(self, name: string): EnumSubscriptionPaymentStatus?
	function FromValue(self, value: number): EnumSubscriptionPaymentStatus?
	function GetEnumItems(self): { EnumSubscriptionPaymentStatus }
end
declare extern type EnumSubscriptionPeriod extends EnumItem with end
declare extern type EnumSubscriptionPeriod_INTERNAL extends Enum with
	Month: EnumSubscriptionPeriod
	function FromName(self, name: string): EnumSubscriptionPeriod?
	function FromValue(self, value: number): EnumSubscriptionPeriod?
	function GetEnumItems(self): { EnumSubscriptionPeriod }
end
declare extern type EnumSubscriptionState extends EnumItem with end
declare extern type EnumSubscriptionState_INTERNAL extends Enum with
	Expired: EnumSubscriptionState
	NeverSubscribed: EnumSubscriptionState
	SubscribedRenewalPaymentPending: EnumSubscriptionState
	SubscribedWillNotRenew: EnumSubscriptionState
	SubscribedWillRenew: EnumSubscriptionState
	function FromName(self, name: string): EnumSubscriptionState?
	function FromValue(self, value: number): EnumSubscriptionState?
	function GetEnumItems(self): { EnumSubscriptionState }
end
declare extern type EnumSurfaceConstraint extends EnumItem with end
declare extern type EnumSurfaceConstraint_INTERNAL extends Enum with
	Hinge: EnumSurfaceConstraint
	Motor: EnumSurfaceConstraint
	None: EnumSurfaceConstraint
	SteppingMotor: EnumSurfaceConstraint
	function FromName(self, name: string): EnumSurfaceConstraint?
	function FromValue(self, value: number): EnumSurfaceConstraint?
	function GetEnumItems(self): { EnumSurfaceConstraint }
end
declare extern type EnumSurfaceGuiShape extends EnumItem with end
declare extern type EnumSurfaceGuiShape_INTERNAL extends Enum with
	CurvedHorizontally: EnumSurfaceGuiShape
	Flat: EnumSurfaceGuiShape
	function FromName(self, name: string): EnumSurfaceGuiShape?
	function FromValue(self, value: number): EnumSurfaceGuiShape?
	function GetEnumItems(self): { EnumSurfaceGuiShape }
end
declare extern type EnumSurfaceGuiSizingMode extends EnumItem with end
declare extern type EnumSurfaceGuiSizingMode_INTERNAL extends Enum with
	FixedSize: EnumSurfaceGuiSizingMode
	PixelsPerStud: EnumSurfaceGuiSizingMode
	function FromName(self, name: string): EnumSurfaceGuiSizingMode?
	function FromValue(self, value: number): EnumSurfaceGuiSizingMode?
	function GetEnumItems(self): { EnumSurfaceGuiSizingMode }
end
declare extern type EnumSurfaceType extends EnumItem with end
declare extern type EnumSurfaceType_INTERNAL extends Enum with
	Bumps: EnumSurfaceType -- deprecated
	Glue: EnumSurfaceType
	Hinge: EnumSurfaceType
	Inlet: EnumSurfaceType
	Motor: EnumSurfaceType
	Smooth: EnumSurfaceType
	SmoothNoOutlines: EnumSurfaceType
	Spawn: EnumSurfaceType -- deprecated
	SteppingMotor: EnumSurfaceType
	Studs: EnumSurfaceType
	Universal: EnumSurfaceType
	Unjoinable: EnumSurfaceType -- deprecated
	Weld: EnumSurfaceType
	function FromName(self, name: string): EnumSurfaceType?
	function FromValue(self, value: number): EnumSurfaceType?
	function GetEnumItems(self): { EnumSurfaceType }
end
declare extern type EnumSwipeDirection extends EnumItem with end
declare extern type EnumSwipeDirection_INTERNAL extends Enum with
	Down: EnumSwipeDirection
	Left: EnumSwipeDirection
	None: EnumSwipeDirection
	Right: EnumSwipeDirection
	Up: EnumSwipeDirection
	function FromName(self, name: string): EnumSwipeDirection?
	function FromValue(self, value: number): EnumSwipeDirection?
	function GetEnumItems(self): { EnumSwipeDirection }
end
declare extern type EnumSystemThemeValue extends EnumItem with end
declare extern type EnumSystemThemeValue_INTERNAL extends Enum with
	dark: EnumSystemThemeValue
	error: EnumSystemThemeValue
	light: EnumSystemThemeValue
	systemDark: EnumSystemThemeValue
	systemLight: EnumSystemThemeValue
	function FromName(self, name: string): EnumSystemThemeValue?
	function FromValue(self, value: number): EnumSystemThemeValue?
	function GetEnumItems(self): { EnumSystemThemeValue }
end
declare extern type EnumTableMajorAxis extends EnumItem with end
declare extern type EnumTableMajorAxis_INTERNAL extends Enum with
	ColumnMajor: EnumTableMajorAxis
	RowMajor: EnumTableMajorAxis
	function FromName(self, name: string): EnumTableMajorAxis?
	function FromValue(self, value: number): EnumTableMajorAxis?
	function GetEnumItems(self): { EnumTableMajorAxis }
end
declare extern type EnumTeamCreateErrorState extends EnumItem with end
declare extern type EnumTeamCreateErrorState_INTERNAL extends Enum with
	NoError: EnumTeamCreateErrorState
	PlaceSizeApproachingLimit: EnumTeamCreateErrorState
	PlaceSizeTooLarge: EnumTeamCreateErrorState
	PlaceUploadFailing: EnumTeamCreateErrorState
	function FromName(self, name: string): EnumTeamCreateErrorState?
	function FromValue(self, value: number): EnumTeamCreateErrorState?
	function GetEnumItems(self): { EnumTeamCreateErrorState }
end
declare extern type EnumTechnology extends EnumItem with end
declare extern type EnumTechnology_INTERNAL extends Enum with
	Compatibility: EnumTechnology
	Future: EnumTechnology
	Legacy: EnumTechnology
	ShadowMap: EnumTechnology
	Unified: EnumTechnology
	Voxel: EnumTechnology
	function FromName(self, name: string): EnumTechnology?
	function FromValue(self, value: number): EnumTechnology?
	function GetEnumItems(self): { EnumTechnology }
end
declare extern type EnumTelemetryBackend extends EnumItem with end
declare extern type EnumTelemetryBackend_INTERNAL extends Enum with
	Counter: EnumTelemetryBackend
	EphemeralCounter: EnumTelemetryBackend
	EphemeralStat: EnumTelemetryBackend
	EventIngest: EnumTelemetryBackend
	Points: EnumTelemetryBackend
	Stat: EnumTelemetryBackend
	Teletune: EnumTelemetryBackend
	UNSPECIFIED: EnumTelemetryBackend
	function FromName(self, name: string): EnumTelemetryBackend?
	function FromValue(self, value: number): EnumTelemetryBackend?
	function GetEnumItems(self): { EnumTelemetryBackend }
end
declare extern type EnumTelemetryStandardizedField extends EnumItem with end
declare extern type EnumTelemetryStandardizedField_INTERNAL extends Enum with
	AddArchitectureInfo: EnumTelemetryStandardizedField
	AddCpuInfo: EnumTelemetryStandardizedField
	AddCurrentContextName: EnumTelemetryStandardizedField
	AddDatacenterId: EnumTelemetryStandardizedField
	AddMemoryInfo: EnumTelemetryStandardizedField
	AddOsInfo: EnumTelemetryStandardizedField
	AddPlaceId: EnumTelemetryStandardizedField
	AddPlaceInstanceId: EnumTelemetryStandardizedField
	AddPlaySessionId: EnumTelemetryStandardizedField
	AddSessionInfo: EnumTelemetryStandardizedField
	AddUniverseId: EnumTelemetryStandardizedField
	function FromName(self, name: string): EnumTelemetryStandardizedField?
	function FromValue(self, value: number): EnumTelemetryStandardizedField?
	function GetEnumItems(self): { EnumTelemetryStandardizedField }
end
declare extern type EnumTeleportMethod extends EnumItem with end
declare extern type EnumTeleportMethod_INTERNAL extends Enum with
	Teleport: EnumTeleportMethod
	TeleportPartyAsync: EnumTeleportMethod
	TeleportSwitchServer: EnumTeleportMethod
	TeleportToInstanceBack: EnumTeleportMethod
	TeleportToPlaceInstance: EnumTeleportMethod
	TeleportToPrivateServer: EnumTeleportMethod
	TeleportToSpawnByName: EnumTeleportMethod
	TeleportToVIPServer: EnumTeleportMethod
	TeleportUnknown: EnumTeleportMethod
	function FromName(self, name: string): EnumTeleportMethod?
	function FromValue(self, value: number): EnumTeleportMethod?
	function GetEnumItems(self): { EnumTeleportMethod }
end
declare extern type EnumTeleportResult extends EnumItem with end
declare extern type EnumTeleportResult_INTERNAL extends Enum with
	Failure: EnumTeleportResult
	Flooded: EnumTeleportResult
	GameEnded: EnumTeleportResult
	GameFull: EnumTeleportResult
	GameNotFound: EnumTeleportResult
	IsTeleporting: EnumTeleportResult
	Success: EnumTeleportResult
	Unauthorized: EnumTeleportResult
	function FromName(self, name: string): EnumTeleportResult?
	function FromValue(self, value: number): EnumTeleportResult?
	function GetEnumItems(self): { EnumTeleportResult }
end
declare extern type EnumTeleportState extends EnumItem with end
declare extern type EnumTeleportState_INTERNAL extends Enum with
	Failed: EnumTeleportState
	InProgress: EnumTeleportState
	RequestedFromServer: EnumTeleportState
	Started: EnumTeleportState
	WaitingForServer: EnumTeleportState
	function FromName(self, name: string): EnumTeleportState?
	function FromValue(self, value: number): EnumTeleportState?
	function GetEnumItems(self): { EnumTeleportState }
end
declare extern type EnumTeleportType extends EnumItem with end
declare extern type EnumTeleportType_INTERNAL extends Enum with
	ToInstance: EnumTeleportType
	ToInstanceBack: EnumTeleportType
	ToPlace: EnumTeleportType
	ToReservedServer: EnumTeleportType
	ToVIPServer: EnumTeleportType
	function FromName(self, name: string): EnumTeleportType?
	function FromValue(self, value: number): EnumTeleportType?
	function GetEnumItems(self): { EnumTeleportType }
end
declare extern type EnumTerrainAcquisitionMethod extends EnumItem with end
declare extern type EnumTerrainAcquisitionMethod_INTERNAL extends Enum with
	Convert: EnumTerrainAcquisitionMethod
	EditAddTool: EnumTerrainAcquisitionMethod
	EditReplaceTool: EnumTerrainAcquisitionMethod
	EditSeaLevelTool: EnumTerrainAcquisitionMethod
	Generate: EnumTerrainAcquisitionMethod
	Import: EnumTerrainAcquisitionMethod
	Legacy: EnumTerrainAcquisitionMethod
	None: EnumTerrainAcquisitionMethod
	Other: EnumTerrainAcquisitionMethod
	RegionFillTool: EnumTerrainAcquisitionMethod
	RegionPasteTool: EnumTerrainAcquisitionMethod
	Template: EnumTerrainAcquisitionMethod
	function FromName(self, name: string): EnumTerrainAcquisitionMethod?
	function FromValue(self, value: number): EnumTerrainAcquisitionMethod?
	function GetEnumItems(self): { EnumTerrainAcquisitionMethod }
end
declare extern type EnumTerrainFace extends EnumItem with end
declare extern type EnumTerrainFace_INTERNAL extends Enum with
	Bottom: EnumTerrainFace
	Side: EnumTerrainFace
	Top: EnumTerrainFace
	function FromName(self, name: string): EnumTerrainFace?
	function FromValue(self, value: number): EnumTerrainFace?
	function GetEnumItems(self): { EnumTerrainFace }
end
declare extern type EnumTerrainLiquidMergeOperation extends EnumItem with end
declare extern type EnumTerrainLiquidMergeOperation_INTERNAL extends Enum with
	Difference: EnumTerrainLiquidMergeOperation
	Intersect: EnumTerrainLiquidMergeOperation
	None: EnumTerrainLiquidMergeOperation
	Source: EnumTerrainLiquidMergeOperation
	Union: EnumTerrainLiquidMergeOperation
	function FromName(self, name: string): EnumTerrainLiquidMergeOperation?
	function FromValue(self, value: number): EnumTerrainLiquidMergeOperation?
	function GetEnumItems(self): { EnumTerrainLiquidMergeOperation }
end
declare extern type EnumTerrainSolidMergeOperation extends EnumItem with end
declare extern type EnumTerrainSolidMergeOperation_INTERNAL extends Enum with
	Cut: EnumTerrainSolidMergeOperation
	Difference: EnumTerrainSolidMergeOperation
	Dig: EnumTerrainSolidMergeOperation
	Intersect: EnumTerrainSolidMergeOperation
	None: EnumTerrainSolidMergeOperation
	Paint: EnumTerrainSolidMergeOperation
	Place: EnumTerrainSolidMergeOperation
	Source: EnumTerrainSolidMergeOperation
	Union: EnumTerrainSolidMergeOperation
	function FromName(self, name: string): EnumTerrainSolidMergeOperation?
	function FromValue(self, value: number): EnumTerrainSolidMergeOperation?
	function GetEnumItems(self): { EnumTerrainSolidMergeOperation }
end
declare extern type EnumTextChannelDisplayMode extends EnumItem with end
declare extern type EnumTextChannelDisplayMode_INTERNAL extends Enum with
	AllTextChannels: EnumTextChannelDisplayMode
	DefaultTextChannels: EnumTextChannelDisplayMode
	function FromName(self, name: string): EnumTextChannelDisplayMode?
	function FromValue(self, value: number): EnumTextChannelDisplayMode?
	function GetEnumItems(self): { EnumTextChannelDisplayMode }
end
declare extern type EnumTextChatMessageStatus extends EnumItem with end
declare extern type EnumTextChatMessageStatus_INTERNAL extends Enum with
	Floodchecked: EnumTextChatMessageStatus
	InvalidPrivacySettings: EnumTextChatMessageStatus
	InvalidTextChannelPermissions: EnumTextChatMessageStatus
	MessageTooLong: EnumTextChatMessageStatus
	ModerationTimeout: EnumTextChatMessageStatus
	Sending: EnumTextChatMessageStatus
	Success: EnumTextChatMessageStatus
	TextFilterFailed: EnumTextChatMessageStatus
	Unknown: EnumTextChatMessageStatus
	function FromName(self, name: string): EnumTextChatMessageStatus?
	function FromValue(self, value: number): EnumTextChatMessageStatus?
	function GetEnumItems(self): { EnumTextChatMessageStatus }
end
declare extern type EnumTextDirection extends EnumItem with end
declare extern type EnumTextDirection_INTERNAL extends Enum with
	Auto: EnumTextDirection
	LeftToRight: EnumTextDirection
	RightToLeft: EnumTextDirection
	function FromName(self, name: string): EnumTextDirection?
	function FromValue(self, value: number): EnumTextDirection?
	function GetEnumItems(self): { EnumTextDirection }
end
declare extern type EnumTextFilterContext extends EnumItem with end
declare extern type EnumTextFilterContext_INTERNAL extends Enum with
	PrivateChat: EnumTextFilterContext
	PublicChat: EnumTextFilterContext
	function FromName(self, name: string): EnumTextFilterContext?
	function FromValue(self, value: number): EnumTextFilterContext?
	function GetEnumItems(self): { EnumTextFilterContext }
end
declare extern type EnumTextInputType extends EnumItem with end
declare extern type EnumTextInputType_INTERNAL extends Enum with
	Default: EnumTextInputType
	Email: EnumTextInputType
	NewPassword: EnumTextInputType
	NewPasswordShown: EnumTextInputType
	NoSuggestions: EnumTextInputType
	Number: EnumTextInputType
	OneTimePassword: EnumTextInputType
	Password: EnumTextInputType
	PasswordShown: EnumTextInputType
	Phone: EnumTextInputType
	Username: EnumTextInputType
	function FromName(self, name: string): EnumTextInputType?
	function FromValue(self, value: number): EnumTextInputType?
	function GetEnumItems(self): { EnumTextInputType }
end
declare extern type EnumTextTruncate extends EnumItem with end
declare extern type EnumTextTruncate_INTERNAL extends Enum with
	AtEnd: EnumTextTruncate
	None: EnumTextTruncate
	SplitWord: EnumTextTruncate
	function FromName(self, name: string): EnumTextTruncate?
	function FromValue(self, value: number): EnumTextTruncate?
	function GetEnumItems(self): { EnumTextTruncate }
end
declare extern type EnumTextXAlignment extends EnumItem with end
declare extern type EnumTextXAlignment_INTERNAL extends Enum with
	Center: EnumTextXAlignment
	Left: EnumTextXAlignment
	Right: EnumTextXAlignment
	function FromName(self, name: string): EnumTextXAlignment?
	function FromValue(self, value: number): EnumTextXAlignment?
	function GetEnumItems(self): { EnumTextXAlignment }
end
declare extern type EnumTextYAlignment extends EnumItem with end
declare extern type EnumTextYAlignment_INTERNAL extends Enum with
	Bottom: EnumTextYAlignment
	Center: EnumTextYAlignment
	Top: EnumTextYAlignment
	function FromName(self, name: string): EnumTextYAlignment?
	function FromValue(self, value: number): EnumTextYAlignment?
	function GetEnumItems(self): { EnumTextYAlignment }
end
declare extern type EnumTextureMode extends EnumItem with end
declare extern type EnumTextureMode_INTERNAL extends Enum with
	Static: EnumTextureMode
	Stretch: EnumTextureMode
	Wrap: EnumTextureMode
	function FromName(self, name: string): EnumTextureMode?
	function FromValue(self, value: number): EnumTextureMode?
	function GetEnumItems(self): { EnumTextureMode }
end
declare extern type EnumTextureQueryType extends EnumItem with end
declare extern type EnumTextureQueryType_INTERNAL extends Enum with
	Humanoid: EnumTextureQueryType
	HumanoidOrphaned: EnumTextureQueryType
	NonHumanoid: EnumTextureQueryType
	NonHumanoidOrphaned: EnumTextureQueryType
	function FromName(self, name: string): EnumTextureQueryType?
	function FromValue(self, value: number): EnumTextureQueryType?
	function GetEnumItems(self): { EnumTextureQueryType }
end
declare extern type EnumThreadPoolConfig extends EnumItem with end
declare extern type EnumThreadPoolConfig_INTERNAL extends Enum with
	Auto: EnumThreadPoolConfig
	PartialThread: EnumThreadPoolConfig -- deprecated
	PerCore1: EnumThreadPoolConfig
	PerCore2: EnumThreadPoolConfig
	PerCore3: EnumThreadPoolConfig
	PerCore4: EnumThreadPoolConfig
	Threads1: EnumThreadPoolConfig
	Threads16: EnumThreadPoolConfig
	Threads2: EnumThreadPoolConfig
	Threads3: EnumThreadPoolConfig
	Threads4: EnumThreadPoolConfig
	Threads8: EnumThreadPoolConfig
	function FromName(self, name: string): EnumThreadPoolConfig?
	function FromValue(self, value: number): EnumThreadPoolConfig?
	function GetEnumItems(self): { EnumThreadPoolConfig }
end
declare extern type EnumThrottlingPriority extends EnumItem with end
declare extern type EnumThrottlingPriority_INTERNAL extends Enum with
	Default: EnumThrottlingPriority
	ElevatedOnServer: EnumThrottlingPriority
	Extreme: EnumThrottlingPriority
	function FromName(self, name: string): EnumThrottlingPriority?
	function FromValue(self, value: number): EnumThrottlingPriority?
	function GetEnumItems(self): { EnumThrottlingPriority }
end
declare extern type EnumThumbnailSize extends EnumItem with end
declare extern type EnumThumbnailSize_INTERNAL extends Enum with
	Size100x100: EnumThumbnailSize
	Size150x150: EnumThumbnailSize
	Size180x180: EnumThumbnailSize
	Size352x352: EnumThumbnailSize
	Size420x420: EnumThumbnailSize
	Size48x48: EnumThumbnailSize
	Size60x60: EnumThumbnailSize
	function FromName(self, name: string): EnumThumbnailSize?
	function FromValue(self, value: number): EnumThumbnailSize?
	function GetEnumItems(self): { EnumThumbnailSize }
end
declare extern type EnumThumbnailType extends EnumItem with end
declare extern type EnumThumbnailType_INTERNAL extends Enum with
	AvatarBust: EnumThumbnailType
	AvatarThumbnail: EnumThumbnailType
	HeadShot: EnumThumbnailType
	function FromName(self, name: string): EnumThumbnailType?
	function FromValue(self, value: number): EnumThumbnailType?
	function GetEnumItems(self): { EnumThumbnailType }
end
declare extern type EnumTickCountSampleMethod extends EnumItem with end
declare extern type EnumTickCountSampleMethod_INTERNAL extends Enum with
	Benchmark: EnumTickCountSampleMethod
	Fast: EnumTickCountSampleMethod
	Precise: EnumTickCountSampleMethod
	function FromName(self, name: string): EnumTickCountSampleMethod?
	function FromValue(self, value: number): EnumTickCountSampleMethod?
	function GetEnumItems(self): { EnumTickCountSampleMethod }
end
declare extern type EnumTitleBarControlsPosition extends EnumItem with end
declare extern type EnumTitleBarControlsPosition_INTERNAL extends Enum with
	Left: EnumTitleBarControlsPosition
	Right: EnumTitleBarControlsPosition
	Unknown: EnumTitleBarControlsPosition
	function FromName(self, name: string): EnumTitleBarControlsPosition?
	function FromValue(self, value: number): EnumTitleBarControlsPosition?
	function GetEnumItems(self): { EnumTitleBarControlsPosition }
end
declare extern type EnumTitleBarMode extends EnumItem with end
declare extern type EnumTitleBarMode_INTERNAL extends Enum with
	Custom: EnumTitleBarMode
	Native: EnumTitleBarMode
	function FromName(self, name: string): EnumTitleBarMode?
	function FromValue(self, value: number): EnumTitleBarMode?
	function GetEnumItems(self): { EnumTitleBarMode }
end
declare extern type EnumTonemapperPreset extends EnumItem with end
declare extern type EnumTonemapperPreset_INTERNAL extends Enum with
	Default: EnumTonemapperPreset
	Retro: EnumTonemapperPreset
	function FromName(self, name: string): EnumTonemapperPreset?
	function FromValue(self, value: number): EnumTonemapperPreset?
	function GetEnumItems(self): { EnumTonemapperPreset }
end
declare extern type EnumTopBottom extends EnumItem with end
declare extern type EnumTopBottom_INTERNAL extends Enum with
	Bottom: EnumTopBottom
	Center: EnumTopBottom
	Top: EnumTopBottom
	function FromName(self, name: string): EnumTopBottom?
	function FromValue(self, value: number): EnumTopBottom?
	function GetEnumItems(self): { EnumTopBottom }
end
declare extern type EnumTouchCameraMovementMode extends EnumItem with end
declare extern type EnumTouchCameraMovementMode_INTERNAL extends Enum with
	Classic: EnumTouchCameraMovementMode
	Default: EnumTouchCameraMovementMode
	Follow: EnumTouchCameraMovementMode
	Orbital: EnumTouchCameraMovementMode
	function FromName(self, name: string): EnumTouchCameraMovementMode?
	function FromValue(self, value: number): EnumTouchCameraMovementMode?
	function GetEnumItems(self): { EnumTouchCameraMovementMode }
end
declare extern type EnumTouchMovementMode extends EnumItem with end
declare extern type EnumTouchMovementMode_INTERNAL extends Enum with
	ClickToMove: EnumTouchMovementMode
	DPad: EnumTouchMovementMode
	Default: EnumTouchMovementMode
	DynamicThumbstick: EnumTouchMovementMode
	Thumbpad: EnumTouchMovementMode
	Thumbstick: EnumTouchMovementMode
	function FromName(self, name: string): EnumTouchMovementMode?
	function FromValue(self, value: number): EnumTouchMovementMode?
	function GetEnumItems(self): { EnumTouchMovementMode }
end
declare extern type EnumTrackerError extends EnumItem with end
declare extern type EnumTrackerError_INTERNAL extends Enum with
	AudioError: EnumTrackerError
	AudioNoPermission: EnumTrackerError
	InitFailed: EnumTrackerError
	NoAudio: EnumTrackerError
	NoService: EnumTrackerError
	NoVideo: EnumTrackerError
	Ok: EnumTrackerError
	UnsupportedDevice: EnumTrackerError
	VideoError: EnumTrackerError
	VideoNoPermission: EnumTrackerError
	VideoUnsupported: EnumTrackerError
	function FromName(self, name: string): EnumTrackerError?
	function FromValue(self, value: number): EnumTrackerError?
	function GetEnumItems(self): { EnumTrackerError }
end
declare extern type EnumTrackerExtrapolationFlagMode extends EnumItem with end
declare extern type EnumTrackerExtrapolationFlagMode_INTERNAL extends Enum with
	Auto: EnumTrackerExtrapolationFlagMode
	ExtrapolateFacsAndPose: EnumTrackerExtrapolationFlagMode
	ExtrapolateFacsOnly: EnumTrackerExtrapolationFlagMode
	ForceDisabled: EnumTrackerExtrapolationFlagMode
	function FromName(self, name: string): EnumTrackerExtrapolationFlagMode?
	function FromValue(self, value: number): EnumTrackerExtrapolationFlagMode?
	function GetEnumItems(self): { EnumTrackerExtrapolationFlagMode }
end
declare extern type EnumTrackerFaceTrackingStatus extends EnumItem with end
declare extern type EnumTrackerFaceTrackingStatus_INTERNAL extends Enum with
	FaceTrackingHasTrackingError: EnumTrackerFaceTrackingStatus
	FaceTrackingIsOccluded: EnumTrackerFaceTrackingStatus
	FaceTrackingLost: EnumTrackerFaceTrackingStatus
	FaceTrackingNoFaceFound: EnumTrackerFaceTrackingStatus
	FaceTrackingSuccess: EnumTrackerFaceTrackingStatus
	FaceTrackingUninitialized: EnumTrackerFaceTrackingStatus
	FaceTrackingUnknown: EnumTrackerFaceTrackingStatus
	function FromName(self, name: string): EnumTrackerFaceTrackingStatus?
	function FromValue(self, value: number): EnumTrackerFaceTrackingStatus?
	function GetEnumItems(self): { EnumTrackerFaceTrackingStatus }
end
declare extern type EnumTrackerLodFlagMode extends EnumItem with end
declare extern type EnumTrackerLodFlagMode_INTERNAL extends Enum with
	Auto: EnumTrackerLodFlagMode
	ForceFalse: EnumTrackerLodFlagMode
	ForceTrue: EnumTrackerLodFlagMode
	function FromName(self, name: string): EnumTrackerLodFlagMode?
	function FromValue(self, value: number): EnumTrackerLodFlagMode?
	function GetEnumItems(self): { EnumTrackerLodFlagMode }
end
declare extern type EnumTrackerLodValueMode extends EnumItem with end
declare extern type EnumTrackerLodValueMode_INTERNAL extends Enum with
	Auto: EnumTrackerLodValueMode
	Force0: EnumTrackerLodValueMode
	Force1: EnumTrackerLodValueMode
	function FromName(self, name: string): EnumTrackerLodValueMode?
	function FromValue(self, value: number): EnumTrackerLodValueMode?
	function GetEnumItems(self): { EnumTrackerLodValueMode }
end
declare extern type EnumTrackerMode extends EnumItem with end
declare extern type EnumTrackerMode_INTERNAL extends Enum with
	Audio: EnumTrackerMode
	AudioVideo: EnumTrackerMode
	None: EnumTrackerMode
	Video: EnumTrackerMode
	function FromName(self, name: string): EnumTrackerMode?
	function FromValue(self, value: number): EnumTrackerMode?
	function GetEnumItems(self): { EnumTrackerMode }
end
declare extern type EnumTrackerPromptEvent extends EnumItem with end
declare extern type EnumTrackerPromptEvent_INTERNAL extends Enum with
	LODCameraRecommendDisable: EnumTrackerPromptEvent
	function FromName(self, name: string): EnumTrackerPromptEvent?
	function FromValue(self, value: number): EnumTrackerPromptEvent?
	function GetEnumItems(self): { EnumTrackerPromptEvent }
end
declare extern type EnumTrackerType extends EnumItem with end
declare extern type EnumTrackerType_INTERNAL extends Enum with
	Face: EnumTrackerType
	None: EnumTrackerType
	UpperBody: EnumTrackerType
	function FromName(self, name: string): EnumTrackerType?
	function FromValue(self, value: number): EnumTrackerType?
	function GetEnumItems(self): { EnumTrackerType }
end
declare extern type EnumTriStateBoolean extends EnumItem with end
declare extern type EnumTriStateBoolean_INTERNAL extends Enum with
	False: EnumTriStateBoolean
	True: EnumTriStateBoolean
	Unknown: EnumTriStateBoolean
	function FromName(self, name: string): EnumTriStateBoolean?
	function FromValue(self, value: number): EnumTriStateBoolean?
	function GetEnumItems(self): { EnumTriStateBoolean }
end
declare extern type EnumTweenStatus extends EnumItem with end
declare extern type EnumTweenStatus_INTERNAL extends Enum with
	Canceled: EnumTweenStatus
	Completed: EnumTweenStatus
	function FromName(self, name: string): EnumTweenStatus?
	function FromValue(self, value: number): EnumTweenStatus?
	function GetEnumItems(self): { EnumTweenStatus }
end
declare extern type EnumUICaptureMode extends EnumItem with end
declare extern type EnumUICaptureMode_INTERNAL extends Enum with
	All: EnumUICaptureMode
	None: EnumUICaptureMode
	function FromName(self, name: string): EnumUICaptureMode?
	function FromValue(self, value: number): EnumUICaptureMode?
	function GetEnumItems(self): { EnumUICaptureMode }
end
declare extern type EnumUIDragDetectorBoundingBehavior extends EnumItem with end
declare extern type EnumUIDragDetectorBoundingBehavior_INTERNAL extends Enum with
	Automatic: EnumUIDragDetectorBoundingBehavior
	EntireObject: EnumUIDragDetectorBoundingBehavior
	HitPoint: EnumUIDragDetectorBoundingBehavior
	function FromName(self, name: string): EnumUIDragDetectorBoundingBehavior?
	function FromValue(self, value: number): EnumUIDragDetectorBoundingBehavior?
	function GetEnumItems(self): { EnumUIDragDetectorBoundingBehavior }
end
declare extern type EnumUIDragDetectorDragRelativity extends EnumItem with end
declare extern type EnumUIDragDetectorDragRelativity_INTERNAL extends Enum with
	Absolute: EnumUIDragDetectorDragRelativity
	Relative: EnumUIDragDetectorDragRelativity
	function FromName(self, name: string): EnumUIDragDetectorDragRelativity?
	function FromValue(self, value: number): EnumUIDragDetectorDragRelativity?
	function GetEnumItems(self): { EnumUIDragDetectorDragRelativity }
end
declare extern type EnumUIDragDetectorDragSpace extends EnumItem with end
declare extern type EnumUIDragDetectorDragSpace_INTERNAL extends Enum with
	LayerCollector: EnumUIDragDetectorDragSpace
	Parent: EnumUIDragDetectorDragSpace
	Reference: EnumUIDragDetectorDragSpace
	function FromName(self, name: string): EnumUIDragDetectorDragSpace?
	function FromValue(self, value: number): EnumUIDragDetectorDragSpace?
	function GetEnumItems(self): { EnumUIDragDetectorDragSpace }
end
declare extern type EnumUIDragDetectorDragStyle extends EnumItem with end
declare extern type EnumUIDragDetectorDragStyle_INTERNAL extends Enum with
	Rotate: EnumUIDragDetectorDragStyle
	Scriptable: EnumUIDragDetectorDragStyle
	TranslateLine: EnumUIDragDetectorDragStyle
	TranslatePlane: EnumUIDragDetectorDragStyle
	function FromName(self, name: string): EnumUIDragDetectorDragStyle?
	function FromValue(self, value: number): EnumUIDragDetectorDragStyle?
	function GetEnumItems(self): { EnumUIDragDetectorDragStyle }
end
declare extern type EnumUIDragDetectorResponseStyle extends EnumItem with end
declare extern type EnumUIDragDetectorResponseStyle_INTERNAL extends Enum with
	CustomOffset: EnumUIDragDetectorResponseStyle
	CustomScale: EnumUIDragDetectorResponseStyle
	Offset: EnumUIDragDetectorResponseStyle
	Scale: EnumUIDragDetectorResponseStyle
	function FromName(self, name: string): EnumUIDragDetectorResponseStyle?
	function FromValue(self, value: number): EnumUIDragDetectorResponseStyle?
	function GetEnumItems(self): { EnumUIDragDetectorResponseStyle }
end
declare extern type EnumUIDragSpeedAxisMapping extends EnumItem with end
declare extern type EnumUIDragSpeedAxisMapping_INTERNAL extends Enum with
	XX: EnumUIDragSpeedAxisMapping
	XY: EnumUIDragSpeedAxisMapping
	YY: EnumUIDragSpeedAxisMapping
	function FromName(self, name: string): EnumUIDragSpeedAxisMapping?
	function FromValue(self, value: number): EnumUIDragSpeedAxisMapping?
	function GetEnumItems(self): { EnumUIDragSpeedAxisMapping }
end
declare extern type EnumUIFlexAlignment extends EnumItem with end
declare extern type EnumUIFlexAlignment_INTERNAL extends Enum with
	Fill: EnumUIFlexAlignment
	None: EnumUIFlexAlignment
	SpaceAround: EnumUIFlexAlignment
	SpaceBetween: EnumUIFlexAlignment
	SpaceEvenly: EnumUIFlexAlignment
	function FromName(self, name: string): EnumUIFlexAlignment?
	function FromValue(self, value: number): EnumUIFlexAlignment?
	function GetEnumItems(self): { EnumUIFlexAlignment }
end
declare extern type EnumUIFlexMode extends EnumItem with end
declare extern type EnumUIFlexMode_INTERNAL extends Enum with
	Custom: EnumUIFlexMode
	Fill: EnumUIFlexMode
	Grow: EnumUIFlexMode
	None: EnumUIFlexMode
	Shrink: EnumUIFlexMode
	function FromName(self, name: string): EnumUIFlexMode?
	function FromValue(self, value: number): EnumUIFlexMode?
	function GetEnumItems(self): { EnumUIFlexMode }
end
declare extern type EnumUITheme extends EnumItem with end
declare extern type EnumUITheme_INTERNAL extends Enum with
	Dark: EnumUITheme
	Light: EnumUITheme
	function FromName(self, name: string): EnumUITheme?
	function FromValue(self, value: number): EnumUITheme?
	function GetEnumItems(self): { EnumUITheme }
end
declare extern type EnumUiMessageType extends EnumItem with end
declare extern type EnumUiMessageType_INTERNAL extends Enum with
	UiMessageError: EnumUiMessageType
	UiMessageInfo: EnumUiMessageType
	function FromName(self, name: string): EnumUiMessageType?
	function FromValue(self, value: number): EnumUiMessageType?
	function GetEnumItems(self): { EnumUiMessageType }
end
declare extern type EnumUpdateState extends EnumItem with end
declare extern type EnumUpdateState_INTERNAL extends Enum with
	UpdateAvailable: EnumUpdateState
	UpdateFailed: EnumUpdateState
	UpdateInProgress: EnumUpdateState
	UpdateNotAvailable: EnumUpdateState
	UpdateReady: EnumUpdateState
	function FromName(self, name: string): EnumUpdateState?
	function FromValue(self, value: number): EnumUpdateState?
	function GetEnumItems(self): { EnumUpdateState }
end
declare extern type EnumUploadCaptureResult extends EnumItem with end
declare extern type EnumUploadCaptureResult_INTERNAL extends Enum with
	CaptureModerated: EnumUploadCaptureResult
	CaptureNotInGallery: EnumUploadCaptureResult
	IneligibleCapture: EnumUploadCaptureResult
	NeedPermission: EnumUploadCaptureResult
	Success: EnumUploadCaptureResult
	UploadFailed: EnumUploadCaptureResult
	UploadPending: EnumUploadCaptureResult
	UploadQuotaReached: EnumUploadCaptureResult
	function FromName(self, name: string): EnumUploadCaptureResult?
	function FromValue(self, value: number): EnumUploadCaptureResult?
	function GetEnumItems(self): { EnumUploadCaptureResult }
end
declare extern type EnumUsageContext extends EnumItem with end
declare extern type EnumUsageContext_INTERNAL extends Enum with
	Default: EnumUsageContext
	Preview: EnumUsageContext
	function FromName(self, name: string): EnumUsageContext?
	function FromValue(self, value: number): EnumUsageContext?
	function GetEnumItems(self): { EnumUsageContext }
end
declare extern type EnumUserAcquisitionSource extends EnumItem with end
declare extern type EnumUserAcquisitionSource_INTERNAL extends Enum with
	Ads: EnumUserAcquisitionSource
	ContinueToPlay: EnumUserAcquisitionSource
	Curation: EnumUserAcquisitionSource
	Friends: EnumUserAcquisitionSource
	HomeOther: EnumUserAcquisitionSource
	HomeRecommendation: EnumUserAcquisitionSource
	Other: EnumUserAcquisitionSource
	PendingAttribution: EnumUserAcquisitionSource
	Search: EnumUserAcquisitionSource
	Teleport: EnumUserAcquisitionSource
	Unknown: EnumUserAcquisitionSource
	function FromName(self, name: string): EnumUserAcquisitionSource?
	function FromValue(self, value: number): EnumUserAcquisitionSource?
	function GetEnumItems(self): { EnumUserAcquisitionSource }
end
declare extern type EnumUserCFrame extends EnumItem with end
declare extern type EnumUserCFrame_INTERNAL extends Enum with
	Floor: EnumUserCFrame
	Head: EnumUserCFrame
	LeftHand: EnumUserCFrame
	RightHand: EnumUserCFrame
	function FromName(self, name: string): EnumUserCFrame?
	function FromValue(self, value: number): EnumUserCFrame?
	function GetEnumItems(self): { EnumUserCFrame }
end
declare extern type EnumUserIdMode extends EnumItem with end
declare extern type EnumUserIdMode_INTERNAL extends Enum with
	Domain: EnumUserIdMode
	Global: EnumUserIdMode
	Invalid: EnumUserIdMode
	function FromName(self, name: string): EnumUserIdMode?
	function FromValue(self, value: number): EnumUserIdMode?
	function GetEnumItems(self): { EnumUserIdMode }
end
declare extern type EnumUserInputState extends EnumItem with end
declare extern type EnumUserInputState_INTERNAL extends Enum with
	Begin: EnumUserInputState
	Cancel: EnumUserInputState
	Change: EnumUserInputState
	End: EnumUserInputState
	None: EnumUserInputState
	function FromName(self, name: string): EnumUserInputState?
	function FromValue(self, value: number): EnumUserInputState?
	function GetEnumItems(self): { EnumUserInputState }
end
declare extern type EnumUserInputType extends EnumItem with end
declare extern type EnumUserInputType_INTERNAL extends Enum with
	Accelerometer: EnumUserInputType
	Focus: EnumUserInputType
	Gamepad1: EnumUserInputType
	Gamepad2: EnumUserInputType
	Gamepad3: EnumUserInputType
	Gamepad4: EnumUserInputType
	Gamepad5: EnumUserInputType
	Gamepad6: EnumUserInputType
	Gamepad7: EnumUserInputType
	Gamepad8: EnumUserInputType
	Gyro: EnumUserInputType
	InputMethod: EnumUserInputType
	Keyboard: EnumUserInputType
	MouseButton1: EnumUserInputType
	MouseButton2: EnumUserInputType
	MouseButton3: EnumUserInputType
	MouseMovement: EnumUserInputType
	MouseWheel: EnumUserInputType
	None: EnumUserInputType
	TextInput: EnumUserInputType
	Touch: EnumUserInputType
	function FromName(self, name: string): EnumUserInputType?
	function FromValue(self, value: number): EnumUserInputType?
	function GetEnumItems(self): { EnumUserInputType }
end
declare extern type EnumUserNewReturningStatus extends EnumItem with end
declare extern type EnumUserNewReturningStatus_INTERNAL extends Enum with
	New: EnumUserNewReturningStatus
	Returning: EnumUserNewReturningStatus
	Unknown: EnumUserNewReturningStatus
	function FromName(self, name: string): EnumUserNewReturningStatus?
	function FromValue(self, value: number): EnumUserNewReturningStatus?
	function GetEnumItems(self): { EnumUserNewReturningStatus }
end
declare extern type EnumUserReturnStatus extends EnumItem with end
declare extern type EnumUserReturnStatus_INTERNAL extends Enum with
	New: EnumUserReturnStatus
	Returning: EnumUserReturnStatus
	Unknown: EnumUserReturnStatus
	function FromName(self, name: string): EnumUserReturnStatus?
	function FromValue(self, value: number): EnumUserReturnStatus?
	function GetEnumItems(self): { EnumUserReturnStatus }
end
declare extern type EnumVRComfortSetting extends EnumItem with end
declare extern type EnumVRComfortSetting_INTERNAL extends Enum with
	Comfort: EnumVRComfortSetting
	Custom: EnumVRComfortSetting
	Expert: EnumVRComfortSetting
	Normal: EnumVRComfortSetting
	function FromName(self, name: string): EnumVRComfortSetting?
	function FromValue(self, value: number): EnumVRComfortSetting?
	function GetEnumItems(self): { EnumVRComfortSetting }
end
declare extern type EnumVRControllerModelMode extends EnumItem with end
declare extern type EnumVRControllerModelMode_INTERNAL extends Enum with
	Disabled: EnumVRControllerModelMode
	Transparent: EnumVRControllerModelMode
	function FromName(self, name: string): EnumVRControllerModelMode?
	function FromValue(self, value: number): EnumVRControllerModelMode?
	function GetEnumItems(self): { EnumVRControllerModelMode }
end
declare extern type EnumVRDeviceType extends EnumItem with end
declare extern type EnumVRDeviceType_INTERNAL extends Enum with
	HTCVive: EnumVRDeviceType
	OculusQuest: EnumVRDeviceType
	OculusRift: EnumVRDeviceType
	Unknown: EnumVRDeviceType
	ValveIndex: EnumVRDeviceType
	function FromName(self, name: string): EnumVRDeviceType?
	function FromValue(self, value: number): EnumVRDeviceType?
	function GetEnumItems(self): { EnumVRDeviceType }
end
declare extern type EnumVRLaserPointerMode extends EnumItem with end
declare extern type EnumVRLaserPointerMode_INTERNAL extends Enum with
	Disabled: EnumVRLaserPointerMode
	DualPointer: EnumVRLaserPointerMode
	Pointer: EnumVRLaserPointerMode
	function FromName(self, name: string): EnumVRLaserPointerMode?
	function FromValue(self, value: number): EnumVRLaserPointerMode?
	function GetEnumItems(self): { EnumVRLaserPointerMode }
end
declare extern type EnumVRSafetyBubbleMode extends EnumItem with end
declare extern type EnumVRSafetyBubbleMode_INTERNAL extends Enum with
	Anyone: EnumVRSafetyBubbleMode
	NoOne: EnumVRSafetyBubbleMode
	OnlyFriends: EnumVRSafetyBubbleMode
	function FromName(self, name: string): EnumVRSafetyBubbleMode?
	function FromValue(self, value: number): EnumVRSafetyBubbleMode?
	function GetEnumItems(self): { EnumVRSafetyBubbleMode }
end
declare extern type EnumVRScaling extends EnumItem with end
declare extern type EnumVRScaling_INTERNAL extends Enum with
	Off: EnumVRScaling
	World: EnumVRScaling
	function FromName(self, name: string): EnumVRScaling?
	function FromValue(self, value: number): EnumVRScaling?
	function GetEnumItems(self): { EnumVRScaling }
end
declare extern type EnumVRSessionState extends EnumItem with end
declare extern type EnumVRSessionState_INTERNAL extends Enum with
	Focused: EnumVRSessionState
	Idle: EnumVRSessionState
	Stopping: EnumVRSessionState
	Undefined: EnumVRSessionState
	Visible: EnumVRSessionState
	function FromName(self, name: string): EnumVRSessionState?
	function FromValue(self, value: number): EnumVRSessionState?
	function GetEnumItems(self): { EnumVRSessionState }
end
declare extern type EnumVRTouchpad extends EnumItem with end
declare extern type EnumVRTouchpad_INTERNAL extends Enum with
	Left: EnumVRTouchpad
	Right: EnumVRTouchpad
	function FromName(self, name: string): EnumVRTouchpad?
	function FromValue(self, value: number): EnumVRTouchpad?
	function GetEnumItems(self): { EnumVRTouchpad }
end
declare extern type EnumVRTouchpadMode extends EnumItem with end
declare extern type EnumVRTouchpadMode_INTERNAL extends Enum with
	ABXY: EnumVRTouchpadMode
	Touch: EnumVRTouchpadMode
	VirtualThumbstick: EnumVRTouchpadMode
	function FromName(self, name: string): EnumVRTouchpadMode?
	function FromValue(self, value: number): EnumVRTouchpadMode?
	function GetEnumItems(self): { EnumVRTouchpadMode }
end
declare extern type EnumVelocityConstraintMode extends EnumItem with end
declare extern type EnumVelocityConstraintMode_INTERNAL extends Enum with
	Line: EnumVelocityConstraintMode
	Plane: EnumVelocityConstraintMode
	Vector: EnumVelocityConstraintMode
	function FromName(self, name: string): EnumVelocityConstraintMode?
	function FromValue(self, value: number): EnumVelocityConstraintMode?
	function GetEnumItems(self): { EnumVelocityConstraintMode }
end
declare extern type EnumVerifiedLevel extends EnumItem with end
declare extern type EnumVerifiedLevel_INTERNAL extends Enum with
	High: EnumVerifiedLevel
	Low: EnumVerifiedLevel
	function FromName(self, name: string): EnumVerifiedLevel?
	function FromValue(self, value: number): EnumVerifiedLevel?
	function GetEnumItems(self): { EnumVerifiedLevel }
end
declare extern type EnumVerticalAlignment extends EnumItem with end
declare extern type EnumVerticalAlignment_INTERNAL extends Enum with
	Bottom: EnumVerticalAlignment
	Center: EnumVerticalAlignment
	Top: EnumVerticalAlignment
	function FromName(self, name: string): EnumVerticalAlignment?
	function FromValue(self, value: number): EnumVerticalAlignment?
	function GetEnumItems(self): { EnumVerticalAlignment }
end
declare extern type EnumVerticalScrollBarPosition extends EnumItem with end
declare extern type EnumVerticalScrollBarPosition_INTERNAL extends Enum with
	Left: EnumVerticalScrollBarPosition
	Right: EnumVerticalScrollBarPosition
	function FromName(self, name: string): EnumVerticalScrollBarPosition?
	function FromValue(self, value: number): EnumVerticalScrollBarPosition?
	function GetEnumItems(self): { EnumVerticalScrollBarPosition }
end
declare extern type EnumVibrationMotor extends EnumItem with end
declare extern type EnumVibrationMotor_INTERNAL extends Enum with
	Large: EnumVibrationMotor
	LeftHand: EnumVibrationMotor
	LeftTrigger: EnumVibrationMotor
	RightHand: EnumVibrationMotor
	RightTrigger: EnumVibrationMotor
	Small: EnumVibrationMotor
	function FromName(self, name: string): EnumVibrationMotor?
	function FromValue(self, value: number): EnumVibrationMotor?
	function GetEnumItems(self): { EnumVibrationMotor }
end
declare extern type EnumVideoCaptureResult extends EnumItem with end
declare extern type EnumVideoCaptureResult_INTERNAL extends Enum with
	OtherError: EnumVideoCaptureResult
	ScreenSizeChanged: EnumVideoCaptureResult
	Success: EnumVideoCaptureResult
	TimeLimitReached: EnumVideoCaptureResult
	function FromName(self, name: string): EnumVideoCaptureResult?
	function FromValue(self, value: number): EnumVideoCaptureResult?
	function GetEnumItems(self): { EnumVideoCaptureResult }
end
declare extern type EnumVideoCaptureStartedResult extends EnumItem with end
declare extern type EnumVideoCaptureStartedResult_INTERNAL extends Enum with
	CapturingAlready: EnumVideoCaptureStartedResult
	NoDeviceSupport: EnumVideoCaptureStartedResult
	NoSpaceOnDevice: EnumVideoCaptureStartedResult
	OtherError: EnumVideoCaptureStartedResult
	Success: EnumVideoCaptureStartedResult
	function FromName(self, name: string): EnumVideoCaptureStartedResult?
	function FromValue(self, value: number): EnumVideoCaptureStartedResult?
	function GetEnumItems(self): { EnumVideoCaptureStartedResult }
end
declare extern type EnumVideoDeviceCaptureQuality extends EnumItem with end
declare extern type EnumVideoDeviceCaptureQuality_INTERNAL extends Enum with
	Default: EnumVideoDeviceCaptureQuality
	High: EnumVideoDeviceCaptureQuality
	Low: EnumVideoDeviceCaptureQuality
	Medium: EnumVideoDeviceCaptureQuality
	function FromName(self, name: string): EnumVideoDeviceCaptureQuality?
	function FromValue(self, value: number): EnumVideoDeviceCaptureQuality?
	function GetEnumItems(self): { EnumVideoDeviceCaptureQuality }
end
declare extern type EnumVideoError extends EnumItem with end
declare extern type EnumVideoError_INTERNAL extends Enum with
	AllocFailed: EnumVideoError
	BadParameter: EnumVideoError
	CodecCloseFailed: EnumVideoError
	CodecInitFailed: EnumVideoError
	CreateFailed: EnumVideoError
	DecodeFailed: EnumVideoError
	DownloadFailed: EnumVideoError
	EAgain: EnumVideoError
	EncodeFailed: EnumVideoError
	Eof: EnumVideoError
	Generic: EnumVideoError
	NoPermission: EnumVideoError
	NoService: EnumVideoError
	Ok: EnumVideoError
	ParsingFailed: EnumVideoError
	ReleaseFailed: EnumVideoError
	StreamNotFound: EnumVideoError
	Unknown: EnumVideoError
	Unsupported: EnumVideoError
	function FromName(self, name: string): EnumVideoError?
	function FromValue(self, value: number): EnumVideoError?
	function GetEnumItems(self): { EnumVideoError }
end
declare extern type EnumVideoSampleSize extends EnumItem with end
declare extern type EnumVideoSampleSize_INTERNAL extends Enum with
	Full: EnumVideoSampleSize
	Large: EnumVideoSampleSize
	Medium: EnumVideoSampleSize
	Small: EnumVideoSampleSize
	function FromName(self, name: string): EnumVideoSampleSize?
	function FromValue(self, value: number): EnumVideoSampleSize?
	function GetEnumItems(self): { EnumVideoSampleSize }
end
declare extern type EnumViewMode extends EnumItem with end
declare extern type EnumViewMode_INTERNAL extends Enum with
	Decal: EnumViewMode
	GeometryComplexity: EnumViewMode
	None: EnumViewMode
	Transparent: EnumViewMode
	function FromName(self, name: string): EnumViewMode?
	function FromValue(self, value: number): EnumViewMode?
	function GetEnumItems(self): { EnumViewMode }
end
declare extern type EnumVirtualCursorMode extends EnumItem with end
declare extern type EnumVirtualCursorMode_INTERNAL extends Enum with
	Default: EnumVirtualCursorMode
	Disabled: EnumVirtualCursorMode
	Enabled: EnumVirtualCursorMode
	function FromName(self, name: string): EnumVirtualCursorMode?
	function FromValue(self, value: number): EnumVirtualCursorMode?
	function GetEnumItems(self): { EnumVirtualCursorMode }
end
declare extern type EnumVirtualInputMode extends EnumItem with end
declare extern type EnumVirtualInputMode_INTERNAL extends Enum with
	None: EnumVirtualInputMode
	Playing: EnumVirtualInputMode
	Recording: EnumVirtualInputMode
	function FromName(self, name: string): EnumVirtualInputMode?
	function FromValue(self, value: number): EnumVirtualInputMode?
	function GetEnumItems(self): { EnumVirtualInputMode }
end
declare extern type EnumVoiceChatDistanceAttenuationType extends EnumItem with end
declare extern type EnumVoiceChatDistanceAttenuationType_INTERNAL extends Enum with
	Inverse: EnumVoiceChatDistanceAttenuationType
	Legacy: EnumVoiceChatDistanceAttenuationType
	function FromName(self, name: string): EnumVoiceChatDistanceAttenuationType?
	function FromValue(self, value: number): EnumVoiceChatDistanceAttenuationType?
	function GetEnumItems(self): { EnumVoiceChatDistanceAttenuationType }
end
declare extern type EnumVoiceChatState extends EnumItem with end
declare extern type EnumVoiceChatState_INTERNAL extends Enum with
	Ended: EnumVoiceChatState
	Failed: EnumVoiceChatState
	Idle: EnumVoiceChatState
	Joined: EnumVoiceChatState
	Joining: EnumVoiceChatState
	JoiningRetry: EnumVoiceChatState
	Leaving: EnumVoiceChatState
	function FromName(self, name: string): EnumVoiceChatState?
	function FromValue(self, value: number): EnumVoiceChatState?
	function GetEnumItems(self): { EnumVoiceChatState }
end
declare extern type EnumVoiceClientLeaveReasons extends EnumItem with end
declare extern type EnumVoiceClientLeaveReasons_INTERNAL extends Enum with
	ClientNetworkDisconnected: EnumVoiceClientLeaveReasons
	ClientShutdown: EnumVoiceClientLeaveReasons
	ImguiDebugLeave: EnumVoiceClientLeaveReasons
	LuaInitiated: EnumVoiceClientLeaveReasons
	PlayerLeft: EnumVoiceClientLeaveReasons
	PublishFailed: EnumVoiceClientLeaveReasons
	RejoinReceived: EnumVoiceClientLeaveReasons
	Unknown: EnumVoiceClientLeaveReasons
	VoiceReboot: EnumVoiceClientLeaveReasons
	function FromName(self, name: string): EnumVoiceClientLeaveReasons?
	function FromValue(self, value: number): EnumVoiceClientLeaveReasons?
	function GetEnumItems(self): { EnumVoiceClientLeaveReasons }
end
declare extern type EnumVoiceControlPath extends EnumItem with end
declare extern type EnumVoiceControlPath_INTERNAL extends Enum with
	Join: EnumVoiceControlPath
	Publish: EnumVoiceControlPath
	Subscribe: EnumVoiceControlPath
	function FromName(self, name: string): EnumVoiceControlPath?
	function FromValue(self, value: number): EnumVoiceControlPath?
	function GetEnumItems(self): { EnumVoiceControlPath }
end
declare extern type EnumVoiceRccReconnectReason extends EnumItem with end
declare extern type EnumVoiceRccReconnectReason_INTERNAL extends Enum with
	BlockListChanged: EnumVoiceRccReconnectReason
	CloseRoom: EnumVoiceRccReconnectReason
	FAEUpdate: EnumVoiceRccReconnectReason
	Migration: EnumVoiceRccReconnectReason
	Unknown: EnumVoiceRccReconnectReason
	function FromName(self, name: string): EnumVoiceRccReconnectReason?
	function FromValue(self, value: number): EnumVoiceRccReconnectReason?
	function GetEnumItems(self): { EnumVoiceRccReconnectReason }
end
declare extern type EnumVolumetricAudio extends EnumItem with end
declare extern type EnumVolumetricAudio_INTERNAL extends Enum with
	Automatic: EnumVolumetricAudio
	Disabled: EnumVolumetricAudio
	Enabled: EnumVolumetricAudio
	function FromName(self, name: string): EnumVolumetricAudio?
	function FromValue(self, value: number): EnumVolumetricAudio?
	function GetEnumItems(self): { EnumVolumetricAudio }
end
declare extern type EnumWaterDirection extends EnumItem with end
declare extern type EnumWaterDirection_INTERNAL extends Enum with
	NegX: EnumWaterDirection
	NegY: EnumWaterDirection
	NegZ: EnumWaterDirection
	X: EnumWaterDirection
	Y: EnumWaterDirection
	Z: EnumWaterDirection
	function FromName(self, name: string): EnumWaterDirection?
	function FromValue(self, value: number): EnumWaterDirection?
	function GetEnumItems(self): { EnumWaterDirection }
end
declare extern type EnumWaterForce extends EnumItem with end
declare extern type EnumWaterForce_INTERNAL extends Enum with
	Max: EnumWaterForce
	Medium: EnumWaterForce
	None: EnumWaterForce
	Small: EnumWaterForce
	Strong: EnumWaterForce
	function FromName(self, name: string): EnumWaterForce?
	function FromValue(self, value: number): EnumWaterForce?
	function GetEnumItems(self): { EnumWaterForce }
end
declare extern type EnumWebSocketState extends EnumItem with end
declare extern type EnumWebSocketState_INTERNAL extends Enum with
	Closed: EnumWebSocketState
	Closing: EnumWebSocketState
	Connecting: EnumWebSocketState
	Open: EnumWebSocketState
	function FromName(self, name: string): EnumWebSocketState?
	function FromValue(self, value: number): EnumWebSocketState?
	function GetEnumItems(self): { EnumWebSocketState }
end
declare extern type EnumWebStreamClientState extends EnumItem with end
declare extern type EnumWebStreamClientState_INTERNAL extends Enum with
	Closed: EnumWebStreamClientState
	Connecting: EnumWebStreamClientState
	Error: EnumWebStreamClientState
	Open: EnumWebStreamClientState
	function FromName(self, name: string): EnumWebStreamClientState?
	function FromValue(self, value: number): EnumWebStreamClientState?
	function GetEnumItems(self): { EnumWebStreamClientState }
end
declare extern type EnumWebStreamClientType extends EnumItem with end
declare extern type EnumWebStreamClientType_INTERNAL extends Enum with
	RawStream: EnumWebStreamClientType
	SSE: EnumWebStreamClientType
	WebSocket: EnumWebStreamClientType
	function FromName(self, name: string): EnumWebStreamClientType?
	function FromValue(self, value: number): EnumWebStreamClientType?
	function GetEnumItems(self): { EnumWebStreamClientType }
end
declare extern type EnumWeldConstraintPreserve extends EnumItem with end
declare extern type EnumWeldConstraintPreserve_INTERNAL extends Enum with
	All: EnumWeldConstraintPreserve
	None: EnumWeldConstraintPreserve
	Touching: EnumWeldConstraintPreserve
	function FromName(self, name: string): EnumWeldConstraintPreserve?
	function FromValue(self, value: number): EnumWeldConstraintPreserve?
	function GetEnumItems(self): { EnumWeldConstraintPreserve }
end
declare extern type EnumWhenUserFirstPlayed extends EnumItem with end
declare extern type EnumWhenUserFirstPlayed_INTERNAL extends Enum with
	Days0To30: EnumWhenUserFirstPlayed
	Days181To365: EnumWhenUserFirstPlayed
	Days31To90: EnumWhenUserFirstPlayed
	Days366Plus: EnumWhenUserFirstPlayed
	Days91To180: EnumWhenUserFirstPlayed
	Unknown: EnumWhenUserFirstPlayed
	function FromName(self, name: string): EnumWhenUserFirstPlayed?
	function FromValue(self, value: number): EnumWhenUserFirstPlayed?
	function GetEnumItems(self): { EnumWhenUserFirstPlayed }
end
declare extern type EnumWhisperChatPrivacyMode extends EnumItem with end
declare extern type EnumWhisperChatPrivacyMode_INTERNAL extends Enum with
	AllUsers: EnumWhisperChatPrivacyMode
	NoOne: EnumWhisperChatPrivacyMode
	function FromName(self, name: string): EnumWhisperChatPrivacyMode?
	function FromValue(self, value: number): EnumWhisperChatPrivacyMode?
	function GetEnumItems(self): { EnumWhisperChatPrivacyMode }
end
declare extern type EnumWindSoundProfile extends EnumItem with end
declare extern type EnumWindSoundProfile_INTERNAL extends Enum with
	Foliage: EnumWindSoundProfile
	Turbulence: EnumWindSoundProfile
	Whistle: EnumWindSoundProfile
	function FromName(self, name: string): EnumWindSoundProfile?
	function FromValue(self, value: number): EnumWindSoundProfile?
	function GetEnumItems(self): { EnumWindSoundProfile }
end
declare extern type EnumWindowState extends EnumItem with end
declare extern type EnumWindowState_INTERNAL extends Enum with
	Maximized: EnumWindowState
	Minimized: EnumWindowState
	Normal: EnumWindowState
	function FromName(self, name: string): EnumWindowState?
	function FromValue(self, value: number): EnumWindowState?
	function GetEnumItems(self): { EnumWindowState }
end
declare extern type EnumWrapLayerAutoSkin extends EnumItem with end
declare extern type EnumWrapLayerAutoSkin_INTERNAL extends Enum with
	Disabled: EnumWrapLayerAutoSkin
	EnabledOverride: EnumWrapLayerAutoSkin
	EnabledPreserve: EnumWrapLayerAutoSkin
	function FromName(self, name: string): EnumWrapLayerAutoSkin?
	function FromValue(self, value: number): EnumWrapLayerAutoSkin?
	function GetEnumItems(self): { EnumWrapLayerAutoSkin }
end
declare extern type EnumWrapLayerDebugMode extends EnumItem with end
declare extern type EnumWrapLayerDebugMode_INTERNAL extends Enum with
	BoundCage: EnumWrapLayerDebugMode
	BoundCageAndLinks: EnumWrapLayerDebugMode
	HSRInner: EnumWrapLayerDebugMode
	HSRInnerReverse: EnumWrapLayerDebugMode
	HSROuter: EnumWrapLayerDebugMode
	HSROuterDetail: EnumWrapLayerDebugMode
	LayerCage: EnumWrapLayerDebugMode
	LayerCageFittedToBase: EnumWrapLayerDebugMode
	LayerCageFittedToPrev: EnumWrapLayerDebugMode
	None: EnumWrapLayerDebugMode
	OuterCage: EnumWrapLayerDebugMode
	PreWrapDeformerOuterCage: EnumWrapLayerDebugMode
	Rbf: EnumWrapLayerDebugMode
	Reference: EnumWrapLayerDebugMode
	ReferenceMeshAfterMorph: EnumWrapLayerDebugMode
	SkinningTransfer: EnumWrapLayerDebugMode
	function FromName(self, name: string): EnumWrapLayerDebugMode?
	function FromValue(self, value: number): EnumWrapLayerDebugMode?
	function GetEnumItems(self): { EnumWrapLayerDebugMode }
end
declare extern type EnumWrapTargetDebugMode extends EnumItem with end
declare extern type EnumWrapTargetDebugMode_INTERNAL extends Enum with
	None: EnumWrapTargetDebugMode
	OuterCageDetail: EnumWrapTargetDebugMode
	PreWrapDeformerCage: EnumWrapTargetDebugMode
	Rbf: EnumWrapTargetDebugMode
	TargetCageCompressed: EnumWrapTargetDebugMode
	TargetCageInterface: EnumWrapTargetDebugMode
	TargetCageOriginal: EnumWrapTargetDebugMode
	TargetLayerCageCompressed: EnumWrapTargetDebugMode
	TargetLayerCageOriginal: EnumWrapTargetDebugMode
	TargetLayerInterface: EnumWrapTargetDebugMode
	function FromName(self, name: string): EnumWrapTargetDebugMode?
	function FromValue(self, value: number): EnumWrapTargetDebugMode?
	function GetEnumItems(self): { EnumWrapTargetDebugMode }
end
declare extern type EnumZIndexBehavior extends EnumItem with end
declare extern type EnumZIndexBehavior_INTERNAL extends Enum with
	Global: EnumZIndexBehavior
	Sibling: EnumZIndexBehavior
	function FromName(self, name: string): EnumZIndexBehavior?
	function FromValue(self, value: number): EnumZIndexBehavior?
	function GetEnumItems(self): { EnumZIndexBehavior }
end
declare Enum: {
	AccessModifierType: EnumAccessModifierType_INTERNAL,
	AccessoryType: EnumAccessoryType_INTERNAL,
	ActionOnAutoResumeSync: EnumActionOnAutoResumeSync_INTERNAL,
	ActionOnStopSync: EnumActionOnStopSync_INTERNAL,
	ActionType: EnumActionType_INTERNAL,
	ActivePayerStatus: EnumActivePayerStatus_INTERNAL,
	ActuatorRelativeTo: EnumActuatorRelativeTo_INTERNAL,
	ActuatorType: EnumActuatorType_INTERNAL,
	AdAvailabilityResult: EnumAdAvailabilityResult_INTERNAL,
	AdEventType: EnumAdEventType_INTERNAL,
	AdFormat: EnumAdFormat_INTERNAL,
	AdShape: EnumAdShape_INTERNAL,
	AdTeleportMethod: EnumAdTeleportMethod_INTERNAL,
	AdUIEventType: EnumAdUIEventType_INTERNAL,
	AdUIType: EnumAdUIType_INTERNAL,
	AdUnitStatus: EnumAdUnitStatus_INTERNAL,
	AdornCullingMode: EnumAdornCullingMode_INTERNAL,
	AdornShading: EnumAdornShading_INTERNAL,
	AgeCheckStatus: EnumAgeCheckStatus_INTERNAL,
	AlignType: EnumAlignType_INTERNAL,
	AlphaMode: EnumAlphaMode_INTERNAL,
	AnalyticsCustomFieldKeys: EnumAnalyticsCustomFieldKeys_INTERNAL,
	AnalyticsEconomyAction: EnumAnalyticsEconomyAction_INTERNAL,
	AnalyticsEconomyFlowType: EnumAnalyticsEconomyFlowType_INTERNAL,
	AnalyticsEconomyTransactionType: EnumAnalyticsEconomyTransactionType_INTERNAL,
	AnalyticsLogLevel: EnumAnalyticsLogLevel_INTERNAL,
	AnalyticsProgressionStatus: EnumAnalyticsProgressionStatus_INTERNAL,
	AnalyticsProgressionType: EnumAnalyticsProgressionType_INTERNAL,
	AnimatedImagePlaybackState: EnumAnimatedImagePlaybackState_INTERNAL,
	AnimatedImageScaleType: EnumAnimatedImageScaleType_INTERNAL,
	AnimationClipFromVideoStatus: EnumAnimationClipFromVideoStatus_INTERNAL,
	AnimationNodeBlend2DInputMode: EnumAnimationNodeBlend2DInputMode_INTERNAL,
	AnimationNodeBlendMode: EnumAnimationNodeBlendMode_INTERNAL,
	AnimationNodeInterruptible: EnumAnimationNodeInterruptible_INTERNAL,
	AnimationNodePhaseSync: EnumAnimationNodePhaseSync_INTERNAL,
	AnimationNodePlayMode: EnumAnimationNodePlayMode_INTERNAL,
	AnimationNodeTransitionType: EnumAnimationNodeTransitionType_INTERNAL,
	AnimationNodeTransitionWhen: EnumAnimationNodeTransitionWhen_INTERNAL,
	AnimationNodeType: EnumAnimationNodeType_INTERNAL,
	AnimationNodeWaitFor: EnumAnimationNodeWaitFor_INTERNAL,
	AnimationPriority: EnumAnimationPriority_INTERNAL,
	AnimationValueNodeType: EnumAnimationValueNodeType_INTERNAL,
	AnimatorRetargetingMode: EnumAnimatorRetargetingMode_INTERNAL,
	AnnotationChannelContentPreference: EnumAnnotationChannelContentPreference_INTERNAL,
	AnnotationEditingMode: EnumAnnotationEditingMode_INTERNAL,
	AnnotationPlaceContentPreference: EnumAnnotationPlaceContentPreference_INTERNAL,
	AnnotationRequestStatus: EnumAnnotationRequestStatus_INTERNAL,
	AnnotationRequestType: EnumAnnotationRequestType_INTERNAL,
	AntiAliasing: EnumAntiAliasing_INTERNAL,
	AppLifecycleManagerState: EnumAppLifecycleManagerState_INTERNAL,
	AppShellActionType: EnumAppShellActionType_INTERNAL,
	AppShellFeature: EnumAppShellFeature_INTERNAL,
	AppUpdateStatus: EnumAppUpdateStatus_INTERNAL,
	ApplyShadowMode: EnumApplyShadowMode_INTERNAL,
	ApplyStrokeMode: EnumApplyStrokeMode_INTERNAL,
	AspectType: EnumAspectType_INTERNAL,
	AssetCreatorType: EnumAssetCreatorType_INTERNAL,
	AssetFetchStatus: EnumAssetFetchStatus_INTERNAL,
	AssetRepresentation: EnumAssetRepresentation_INTERNAL,
	AssetType: EnumAssetType_INTERNAL,
	AssetTypeVerification: EnumAssetTypeVerification_INTERNAL,
	AudioApiRollout: EnumAudioApiRollout_INTERNAL,
	AudioCaptureMode: EnumAudioCaptureMode_INTERNAL,
	AudioChannelLayout: EnumAudioChannelLayout_INTERNAL,
	AudioFilterType: EnumAudioFilterType_INTERNAL,
	AudioPositionType: EnumAudioPositionType_INTERNAL,
	AudioSampleFormat: EnumAudioSampleFormat_INTERNAL,
	AudioSimulationFidelity: EnumAudioSimulationFidelity_INTERNAL,
	AudioSubType: EnumAudioSubType_INTERNAL,
	AudioWindowSize: EnumAudioWindowSize_INTERNAL,
	AuthorityMode: EnumAuthorityMode_INTERNAL,
	AutoIndentRule: EnumAutoIndentRule_INTERNAL,
	AutomaticSize: EnumAutomaticSize_INTERNAL,
	AvatarAssetType: EnumAvatarAssetType_INTERNAL,
	AvatarChatServiceFeature: EnumAvatarChatServiceFeature_INTERNAL,
	AvatarContextMenuOption: EnumAvatarContextMenuOption_INTERNAL,
	AvatarGenerationError: EnumAvatarGenerationError_INTERNAL,
	AvatarItemType: EnumAvatarItemType_INTERNAL,
	AvatarPromptResult: EnumAvatarPromptResult_INTERNAL,
	AvatarSettingsAccessoryLimitMethod: EnumAvatarSettingsAccessoryLimitMethod_INTERNAL,
	AvatarSettingsAccessoryMode: EnumAvatarSettingsAccessoryMode_INTERNAL,
	AvatarSettingsAnimationClipsMode: EnumAvatarSettingsAnimationClipsMode_INTERNAL,
	AvatarSettingsAnimationPacksMode: EnumAvatarSettingsAnimationPacksMode_INTERNAL,
	AvatarSettingsAppearanceMode: EnumAvatarSettingsAppearanceMode_INTERNAL,
	AvatarSettingsBuildMode: EnumAvatarSettingsBuildMode_INTERNAL,
	AvatarSettingsCharacterControllerMode: EnumAvatarSettingsCharacterControllerMode_INTERNAL,
	AvatarSettingsClothingMode: EnumAvatarSettingsClothingMode_INTERNAL,
	AvatarSettingsCollisionMode: EnumAvatarSettingsCollisionMode_INTERNAL,
	AvatarSettingsCustomAccessoryMode: EnumAvatarSettingsCustomAccessoryMode_INTERNAL,
	AvatarSettingsCustomBodyType: EnumAvatarSettingsCustomBodyType_INTERNAL,
	AvatarSettingsCustomClothingMode: EnumAvatarSettingsCustomClothingMode_INTERNAL,
	AvatarSettingsHitAndTouchDetectionMode: EnumAvatarSettingsHitAndTouchDetectionMode_INTERNAL,
	AvatarSettingsJumpMode: EnumAvatarSettingsJumpMode_INTERNAL,
	AvatarSettingsLegacyCollisionMode: EnumAvatarSettingsLegacyCollisionMode_INTERNAL,
	AvatarSettingsScaleMode: EnumAvatarSettingsScaleMode_INTERNAL,
	AvatarThumbnailCustomizationType: EnumAvatarThumbnailCustomizationType_INTERNAL,
	AvatarUnificationMode: EnumAvatarUnificationMode_INTERNAL,
	Axis: EnumAxis_INTERNAL,
	BasicMeshPartShape: EnumBasicMeshPartShape_INTERNAL,
	BenefitType: EnumBenefitType_INTERNAL,
	BinType: EnumBinType_INTERNAL,
	BodyPart: EnumBodyPart_INTERNAL,
	BodyPartR15: EnumBodyPartR15_INTERNAL,
	BorderMode: EnumBorderMode_INTERNAL,
	BorderStrokePosition: EnumBorderStrokePosition_INTERNAL,
	BranchStatus: EnumBranchStatus_INTERNAL,
	BreakReason: EnumBreakReason_INTERNAL,
	BreakpointRemoveReason: EnumBreakpointRemoveReason_INTERNAL,
	BulkMoveMode: EnumBulkMoveMode_INTERNAL,
	BundleType: EnumBundleType_INTERNAL,
	Button: EnumButton_INTERNAL,
	ButtonStyle: EnumButtonStyle_INTERNAL,
	CageType: EnumCageType_INTERNAL,
	CameraMode: EnumCameraMode_INTERNAL,
	CameraNavigationModel: EnumCameraNavigationModel_INTERNAL,
	CameraPanMode: EnumCameraPanMode_INTERNAL,
	CameraSpeedAdjustBinding: EnumCameraSpeedAdjustBinding_INTERNAL,
	CameraType: EnumCameraType_INTERNAL,
	CanCollaborateError: EnumCanCollaborateError_INTERNAL,
	CaptureGalleryPermission: EnumCaptureGalleryPermission_INTERNAL,
	CaptureType: EnumCaptureType_INTERNAL,
	CatalogCategoryFilter: EnumCatalogCategoryFilter_INTERNAL,
	CatalogSortAggregation: EnumCatalogSortAggregation_INTERNAL,
	CatalogSortType: EnumCatalogSortType_INTERNAL,
	CellBlock: EnumCellBlock_INTERNAL,
	CellMaterial: EnumCellMaterial_INTERNAL,
	CellOrientation: EnumCellOrientation_INTERNAL,
	CenterDialogType: EnumCenterDialogType_INTERNAL,
	CharacterControlMode: EnumCharacterControlMode_INTERNAL,
	ChatCallbackType: EnumChatCallbackType_INTERNAL,
	ChatColor: EnumChatColor_INTERNAL,
	ChatMode: EnumChatMode_INTERNAL,
	ChatPrivacyMode: EnumChatPrivacyMode_INTERNAL,
	ChatRestrictionStatus: EnumChatRestrictionStatus_INTERNAL,
	ChatStyle: EnumChatStyle_INTERNAL,
	ChatVersion: EnumChatVersion_INTERNAL,
	ClientAnimatorThrottlingMode: EnumClientAnimatorThrottlingMode_INTERNAL,
	CloseReason: EnumCloseReason_INTERNAL,
	CollaboratorStatus: EnumCollaboratorStatus_INTERNAL,
	CollisionFidelity: EnumCollisionFidelity_INTERNAL,
	CommandPermission: EnumCommandPermission_INTERNAL,
	CompileTarget: EnumCompileTarget_INTERNAL,
	CompletionAcceptanceBehavior: EnumCompletionAcceptanceBehavior_INTERNAL,
	CompletionItemKind: EnumCompletionItemKind_INTERNAL,
	CompletionItemTag: EnumCompletionItemTag_INTERNAL,
	CompletionTriggerKind: EnumCompletionTriggerKind_INTERNAL,
	CompositeValueCurveType: EnumCompositeValueCurveType_INTERNAL,
	CompressionAlgorithm: EnumCompressionAlgorithm_INTERNAL,
	ComputerCameraMovementMode: EnumComputerCameraMovementMode_INTERNAL,
	ComputerMovementMode: EnumComputerMovementMode_INTERNAL,
	ConfigSnapshotErrorState: EnumConfigSnapshotErrorState_INTERNAL,
	ConnectionError: EnumConnectionError_INTERNAL,
	ConnectionState: EnumConnectionState_INTERNAL,
	ContentSourceType: EnumContentSourceType_INTERNAL,
	ContextActionPriority: EnumContextActionPriority_INTERNAL,
	ContextActionResult: EnumContextActionResult_INTERNAL,
	ControlMode: EnumControlMode_INTERNAL,
	CoreGuiType: EnumCoreGuiType_INTERNAL,
	CreateAssetResult: EnumCreateAssetResult_INTERNAL,
	CreateContentResult: EnumCreateContentResult_INTERNAL,
	CreateOutfitFailure: EnumCreateOutfitFailure_INTERNAL,
	CreatorType: EnumCreatorType_INTERNAL,
	CreatorTypeFilter: EnumCreatorTypeFilter_INTERNAL,
	CurrencyType: EnumCurrencyType_INTERNAL,
	CustomCameraMode: EnumCustomCameraMode_INTERNAL,
	DataModelChangeType: EnumDataModelChangeType_INTERNAL,
	DataModelExtractorFileType: EnumDataModelExtractorFileType_INTERNAL,
	DataStoreRequestType: EnumDataStoreRequestType_INTERNAL,
	DebugBreakModeType: EnumDebugBreakModeType_INTERNAL,
	DebuggerEndReason: EnumDebuggerEndReason_INTERNAL,
	DebuggerExceptionBreakMode: EnumDebuggerExceptionBreakMode_INTERNAL,
	DebuggerFrameType: EnumDebuggerFrameType_INTERNAL,
	DebuggerPauseReason: EnumDebuggerPauseReason_INTERNAL,
	DebuggerResumeType: EnumDebuggerResumeType_INTERNAL,
	DebuggerStatus: EnumDebuggerStatus_INTERNAL,
	DefaultScriptSyncFileType: EnumDefaultScriptSyncFileType_INTERNAL,
	DevCameraOcclusionMode: EnumDevCameraOcclusionMode_INTERNAL,
	DevComputerCameraMovementMode: EnumDevComputerCameraMovementMode_INTERNAL,
	DevComputerMovementMode: EnumDevComputerMovementMode_INTERNAL,
	DevTouchCameraMovementMode: EnumDevTouchCameraMovementMode_INTERNAL,
	DevTouchMovementMode: EnumDevTouchMovementMode_INTERNAL,
	DeveloperMemoryTag: EnumDeveloperMemoryTag_INTERNAL,
	DeviceFeatureType: EnumDeviceFeatureType_INTERNAL,
	DeviceForm: EnumDeviceForm_INTERNAL,
	DeviceLevel: EnumDeviceLevel_INTERNAL,
	DeviceSimulatorScalingMode: EnumDeviceSimulatorScalingMode_INTERNAL,
	DeviceType: EnumDeviceType_INTERNAL,
	DialogBehaviorType: EnumDialogBehaviorType_INTERNAL,
	DialogPurpose: EnumDialogPurpose_INTERNAL,
	DialogTone: EnumDialogTone_INTERNAL,
	DigitsRigDescriptionSide: EnumDigitsRigDescriptionSide_INTERNAL,
	DiscountType: EnumDiscountType_INTERNAL,
	DisplayScalingMode: EnumDisplayScalingMode_INTERNAL,
	DisplaySize: EnumDisplaySize_INTERNAL,
	DistanceAttenuationMode: EnumDistanceAttenuationMode_INTERNAL,
	DomainType: EnumDomainType_INTERNAL,
	DominantAxis: EnumDominantAxis_INTERNAL,
	DraftStatusCode: EnumDraftStatusCode_INTERNAL,
	DragDetectorDragStyle: EnumDragDetectorDragStyle_INTERNAL,
	DragDetectorPermissionPolicy: EnumDragDetectorPermissionPolicy_INTERNAL,
	DragDetectorResponseStyle: EnumDragDetectorResponseStyle_INTERNAL,
	DraggerCoordinateSpace: EnumDraggerCoordinateSpace_INTERNAL,
	DraggerMovementMode: EnumDraggerMovementMode_INTERNAL,
	DraggingScrollBar: EnumDraggingScrollBar_INTERNAL,
	EasingDirection: EnumEasingDirection_INTERNAL,
	EasingStyle: EnumEasingStyle_INTERNAL,
	EditableStatus: EnumEditableStatus_INTERNAL,
	ElasticBehavior: EnumElasticBehavior_INTERNAL,
	EmitterPositionType: EnumEmitterPositionType_INTERNAL,
	EngagementLevel: EnumEngagementLevel_INTERNAL,
	EngineFolder: EnumEngineFolder_INTERNAL,
	EnviromentalPhysicsThrottle: EnumEnviromentalPhysicsThrottle_INTERNAL,
	ExperienceActivationStatus: EnumExperienceActivationStatus_INTERNAL,
	ExperienceAuthScope: EnumExperienceAuthScope_INTERNAL,
	ExperienceEventStatus: EnumExperienceEventStatus_INTERNAL,
	ExperienceStateCaptureSelectionMode: EnumExperienceStateCaptureSelectionMode_INTERNAL,
	ExperienceStateRecordingLoadMode: EnumExperienceStateRecordingLoadMode_INTERNAL,
	ExperienceStateRecordingLoadSourceType: EnumExperienceStateRecordingLoadSourceType_INTERNAL,
	ExperienceStateRecordingPlaybackMode: EnumExperienceStateRecordingPlaybackMode_INTERNAL,
	ExplosionType: EnumExplosionType_INTERNAL,
	ExternalEditorMode: EnumExternalEditorMode_INTERNAL,
	FACSDataLod: EnumFACSDataLod_INTERNAL,
	FacialAgeEstimationResultType: EnumFacialAgeEstimationResultType_INTERNAL,
	FacialAnimationStreamingState: EnumFacialAnimationStreamingState_INTERNAL,
	FacsActionUnit: EnumFacsActionUnit_INTERNAL,
	FeatureRestrictionAbuseVector: EnumFeatureRestrictionAbuseVector_INTERNAL,
	FeedbackType: EnumFeedbackType_INTERNAL,
	FieldOfViewMode: EnumFieldOfViewMode_INTERNAL,
	FillDirection: EnumFillDirection_INTERNAL,
	FilterErrorType: EnumFilterErrorType_INTERNAL,
	FilterResult: EnumFilterResult_INTERNAL,
	FilterType: EnumFilterType_INTERNAL,
	FinishRecordingOperation: EnumFinishRecordingOperation_INTERNAL,
	FluidFidelity: EnumFluidFidelity_INTERNAL,
	FluidForces: EnumFluidForces_INTERNAL,
	Font: EnumFont_INTERNAL,
	FontSize: EnumFontSize_INTERNAL,
	FontStyle: EnumFontStyle_INTERNAL,
	FontWeight: EnumFontWeight_INTERNAL,
	ForceLimitMode: EnumForceLimitMode_INTERNAL,
	FormFactor: EnumFormFactor_INTERNAL,
	FrameStyle: EnumFrameStyle_INTERNAL,
	FramerateManagerMode: EnumFramerateManagerMode_INTERNAL,
	FriendRequestEvent: EnumFriendRequestEvent_INTERNAL,
	FriendStatus: EnumFriendStatus_INTERNAL,
	FriendsCallingEndReason: EnumFriendsCallingEndReason_INTERNAL,
	FriendsCallingParticipantErrors: EnumFriendsCallingParticipantErrors_INTERNAL,
	FriendsCallingParticipantLeaveReason: EnumFriendsCallingParticipantLeaveReason_INTERNAL,
	FriendsCallingParticipantStatus: EnumFriendsCallingParticipantStatus_INTERNAL,
	FriendsCallingPhase: EnumFriendsCallingPhase_INTERNAL,
	FrustumStreamingMode: EnumFrustumStreamingMode_INTERNAL,
	FunctionalTestResult: EnumFunctionalTestResult_INTERNAL,
	GameAvatarType: EnumGameAvatarType_INTERNAL,
	GamepadType: EnumGamepadType_INTERNAL,
	GearGenreSetting: EnumGearGenreSetting_INTERNAL,
	GearType: EnumGearType_INTERNAL,
	GenerateMomentTextResult: EnumGenerateMomentTextResult_INTERNAL,
	Genre: EnumGenre_INTERNAL,
	GradientTileMode: EnumGradientTileMode_INTERNAL,
	GradientType: EnumGradientType_INTERNAL,
	GraphicsMode: EnumGraphicsMode_INTERNAL,
	GraphicsOptimizationMode: EnumGraphicsOptimizationMode_INTERNAL,
	GroupMembershipStatus: EnumGroupMembershipStatus_INTERNAL,
	GuiState: EnumGuiState_INTERNAL,
	GuiType: EnumGuiType_INTERNAL,
	HandlesStyle: EnumHandlesStyle_INTERNAL,
	HapticEffectType: EnumHapticEffectType_INTERNAL,
	HashAlgorithm: EnumHashAlgorithm_INTERNAL,
	HighlightDepthMode: EnumHighlightDepthMode_INTERNAL,
	HorizontalAlignment: EnumHorizontalAlignment_INTERNAL,
	HoverAnimateSpeed: EnumHoverAnimateSpeed_INTERNAL,
	HttpCachePolicy: EnumHttpCachePolicy_INTERNAL,
	HttpCompression: EnumHttpCompression_INTERNAL,
	HttpContentType: EnumHttpContentType_INTERNAL,
	HttpError: EnumHttpError_INTERNAL,
	HttpRequestType: EnumHttpRequestType_INTERNAL,
	HumanoidCollisionType: EnumHumanoidCollisionType_INTERNAL,
	HumanoidDisplayDistanceType: EnumHumanoidDisplayDistanceType_INTERNAL,
	HumanoidHealthDisplayType: EnumHumanoidHealthDisplayType_INTERNAL,
	HumanoidRigType: EnumHumanoidRigType_INTERNAL,
	HumanoidStateType: EnumHumanoidStateType_INTERNAL,
	IKCollisionsMode: EnumIKCollisionsMode_INTERNAL,
	IKControlConstraintSupport: EnumIKControlConstraintSupport_INTERNAL,
	IKControlType: EnumIKControlType_INTERNAL,
	IXPLoadingStatus: EnumIXPLoadingStatus_INTERNAL,
	ImageAlphaType: EnumImageAlphaType_INTERNAL,
	ImageCombineType: EnumImageCombineType_INTERNAL,
	InOut: EnumInOut_INTERNAL,
	InfoType: EnumInfoType_INTERNAL,
	InitialDockState: EnumInitialDockState_INTERNAL,
	InputActionType: EnumInputActionType_INTERNAL,
	InputBindingType: EnumInputBindingType_INTERNAL,
	InputSink: EnumInputSink_INTERNAL,
	InputType: EnumInputType_INTERNAL,
	InstanceFileSyncStatus: EnumInstanceFileSyncStatus_INTERNAL,
	IntentReplicability: EnumIntentReplicability_INTERNAL,
	IntermediateMeshGenerationResult: EnumIntermediateMeshGenerationResult_INTERNAL,
	InternalVideoUsage: EnumInternalVideoUsage_INTERNAL,
	InterpolationThrottlingMode: EnumInterpolationThrottlingMode_INTERNAL,
	InviteState: EnumInviteState_INTERNAL,
	ItemLineAlignment: EnumItemLineAlignment_INTERNAL,
	JoinSource: EnumJoinSource_INTERNAL,
	JointCreationMode: EnumJointCreationMode_INTERNAL,
	KeyCode: EnumKeyCode_INTERNAL,
	KeyCodeStringFormat: EnumKeyCodeStringFormat_INTERNAL,
	KeyInterpolationMode: EnumKeyInterpolationMode_INTERNAL,
	KeywordFilterType: EnumKeywordFilterType_INTERNAL,
	KnownWindow: EnumKnownWindow_INTERNAL,
	LeftRight: EnumLeftRight_INTERNAL,
	LexemeType: EnumLexemeType_INTERNAL,
	LightingStyle: EnumLightingStyle_INTERNAL,
	Limb: EnumLimb_INTERNAL,
	LineJoinMode: EnumLineJoinMode_INTERNAL,
	ListDisplayMode: EnumListDisplayMode_INTERNAL,
	ListenerLocation: EnumListenerLocation_INTERNAL,
	ListenerPositionType: EnumListenerPositionType_INTERNAL,
	ListenerType: EnumListenerType_INTERNAL,
	LiveEditingAtomicUpdateResponse: EnumLiveEditingAtomicUpdateResponse_INTERNAL,
	LiveEditingBroadcastMessageType: EnumLiveEditingBroadcastMessageType_INTERNAL,
	LoadCharacterLayeredClothing: EnumLoadCharacterLayeredClothing_INTERNAL,
	LoadDynamicHeads: EnumLoadDynamicHeads_INTERNAL,
	LocationType: EnumLocationType_INTERNAL,
	LuauTypeCheckMode: EnumLuauTypeCheckMode_INTERNAL,
	MakeupType: EnumMakeupType_INTERNAL,
	MarketplaceBulkPurchasePromptStatus: EnumMarketplaceBulkPurchasePromptStatus_INTERNAL,
	MarketplaceItemPurchaseStatus: EnumMarketplaceItemPurchaseStatus_INTERNAL,
	MarketplaceProductType: EnumMarketplaceProductType_INTERNAL,
	MarkupKind: EnumMarkupKind_INTERNAL,
	MatchmakingType: EnumMatchmakingType_INTERNAL,
	Material: EnumMaterial_INTERNAL,
	MaterialPattern: EnumMaterialPattern_INTERNAL,
	MembershipType: EnumMembershipType_INTERNAL,
	MergeResolution: EnumMergeResolution_INTERNAL,
	MergeStatus: EnumMergeStatus_INTERNAL,
	MeshAttribute: EnumMeshAttribute_INTERNAL,
	MeshPartDetailLevel: EnumMeshPartDetailLevel_INTERNAL,
	MeshPartHeadsAndAccessories: EnumMeshPartHeadsAndAccessories_INTERNAL,
	MeshScaleUnit: EnumMeshScaleUnit_INTERNAL,
	MeshType: EnumMeshType_INTERNAL,
	MessageType: EnumMessageType_INTERNAL,
	ModelLevelOfDetail: EnumModelLevelOfDetail_INTERNAL,
	ModelStreamingBehavior: EnumModelStreamingBehavior_INTERNAL,
	ModelStreamingMode: EnumModelStreamingMode_INTERNAL,
	ModerationResultCategory: EnumModerationResultCategory_INTERNAL,
	ModerationResultLabel: EnumModerationResultLabel_INTERNAL,
	ModerationStatus: EnumModerationStatus_INTERNAL,
	ModifierKey: EnumModifierKey_INTERNAL,
	MouseBehavior: EnumMouseBehavior_INTERNAL,
	MoveState: EnumMoveState_INTERNAL,
	MuteState: EnumMuteState_INTERNAL,
	NameOcclusion: EnumNameOcclusion_INTERNAL,
	NegateOperationHiddenHistory: EnumNegateOperationHiddenHistory_INTERNAL,
	NetworkOwnership: EnumNetworkOwnership_INTERNAL,
	NetworkStatus: EnumNetworkStatus_INTERNAL,
	NoiseType: EnumNoiseType_INTERNAL,
	NormalId: EnumNormalId_INTERNAL,
	NotificationButtonType: EnumNotificationButtonType_INTERNAL,
	OperationType: EnumOperationType_INTERNAL,
	OrientationAlignmentMode: EnumOrientationAlignmentMode_INTERNAL,
	OutfitSource: EnumOutfitSource_INTERNAL,
	OutfitType: EnumOutfitType_INTERNAL,
	OutputLayoutMode: EnumOutputLayoutMode_INTERNAL,
	OverrideMouseIconBehavior: EnumOverrideMouseIconBehavior_INTERNAL,
	PackagePermission: EnumPackagePermission_INTERNAL,
	PageMilestoneType: EnumPageMilestoneType_INTERNAL,
	PageType: EnumPageType_INTERNAL,
	PartType: EnumPartType_INTERNAL,
	ParticleEmitterShape: EnumParticleEmitterShape_INTERNAL,
	ParticleEmitterShapeInOut: EnumParticleEmitterShapeInOut_INTERNAL,
	ParticleEmitterShapeStyle: EnumParticleEmitterShapeStyle_INTERNAL,
	ParticleFlipbookLayout: EnumParticleFlipbookLayout_INTERNAL,
	ParticleFlipbookMode: EnumParticleFlipbookMode_INTERNAL,
	ParticleFlipbookTextureCompatible: EnumParticleFlipbookTextureCompatible_INTERNAL,
	ParticleOrientation: EnumParticleOrientation_INTERNAL,
	PathStatus: EnumPathStatus_INTERNAL,
	PathWaypointAction: EnumPathWaypointAction_INTERNAL,
	PathfindingUseImprovedSearch: EnumPathfindingUseImprovedSearch_INTERNAL,
	PeoplePageLayout: EnumPeoplePageLayout_INTERNAL,
	PerformanceOverlayMode: EnumPerformanceOverlayMode_INTERNAL,
	PermissionLevelShown: EnumPermissionLevelShown_INTERNAL,
	PhysicalConstraintType: EnumPhysicalConstraintType_INTERNAL,
	PhysicsSimulationRate: EnumPhysicsSimulationRate_INTERNAL,
	PhysicsSteppingMethod: EnumPhysicsSteppingMethod_INTERNAL,
	PinExperienceStatus: EnumPinExperienceStatus_INTERNAL,
	PioneerSource: EnumPioneerSource_INTERNAL,
	PlaceContentPreference: EnumPlaceContentPreference_INTERNAL,
	PlacePublishType: EnumPlacePublishType_INTERNAL,
	Platform: EnumPlatform_INTERNAL,
	PlaybackState: EnumPlaybackState_INTERNAL,
	PlayerActions: EnumPlayerActions_INTERNAL,
	PlayerCharacterDestroyBehavior: EnumPlayerCharacterDestroyBehavior_INTERNAL,
	PlayerChatType: EnumPlayerChatType_INTERNAL,
	PlayerDataErrorState: EnumPlayerDataErrorState_INTERNAL,
	PlayerDataLoadFailureBehavior: EnumPlayerDataLoadFailureBehavior_INTERNAL,
	PlayerExitReason: EnumPlayerExitReason_INTERNAL,
	PlayerPlatformActivationStatus: EnumPlayerPlatformActivationStatus_INTERNAL,
	PlayerPlatformSpenderStatus: EnumPlayerPlatformSpenderStatus_INTERNAL,
	PluginConnectionTargetType: EnumPluginConnectionTargetType_INTERNAL,
	PoseEasingDirection: EnumPoseEasingDirection_INTERNAL,
	PoseEasingStyle: EnumPoseEasingStyle_INTERNAL,
	PositionAlignmentMode: EnumPositionAlignmentMode_INTERNAL,
	PredictionMode: EnumPredictionMode_INTERNAL,
	PredictionStatus: EnumPredictionStatus_INTERNAL,
	PredictiveStreamingMode: EnumPredictiveStreamingMode_INTERNAL,
	PreferredInput: EnumPreferredInput_INTERNAL,
	PreferredTextSize: EnumPreferredTextSize_INTERNAL,
	PrefetchDownloadStatus: EnumPrefetchDownloadStatus_INTERNAL,
	PrimalPhysicsSolver: EnumPrimalPhysicsSolver_INTERNAL,
	PrimitiveType: EnumPrimitiveType_INTERNAL,
	PrivilegeType: EnumPrivilegeType_INTERNAL,
	ProductLocationRestriction: EnumProductLocationRestriction_INTERNAL,
	ProductPurchaseChannel: EnumProductPurchaseChannel_INTERNAL,
	ProductPurchaseDecision: EnumProductPurchaseDecision_INTERNAL,
	ProjectServiceOperationResult: EnumProjectServiceOperationResult_INTERNAL,
	PromptCreateAssetResult: EnumPromptCreateAssetResult_INTERNAL,
	PromptCreateAvatarResult: EnumPromptCreateAvatarResult_INTERNAL,
	PromptCreateOutfitResult: EnumPromptCreateOutfitResult_INTERNAL,
	PromptCreatePlatformContentResult: EnumPromptCreatePlatformContentResult_INTERNAL,
	PromptExperienceDetailsResult: EnumPromptExperienceDetailsResult_INTERNAL,
	PromptLinkSharingResult: EnumPromptLinkSharingResult_INTERNAL,
	PromptPublishAssetResult: EnumPromptPublishAssetResult_INTERNAL,
	PropertyStatus: EnumPropertyStatus_INTERNAL,
	ProximityPromptExclusivity: EnumProximityPromptExclusivity_INTERNAL,
	ProximityPromptInputType: EnumProximityPromptInputType_INTERNAL,
	ProximityPromptStyle: EnumProximityPromptStyle_INTERNAL,
	PurchaseOption: EnumPurchaseOption_INTERNAL,
	QualityLevel: EnumQualityLevel_INTERNAL,
	QueueDecision: EnumQueueDecision_INTERNAL,
	R15CollisionType: EnumR15CollisionType_INTERNAL,
	RaycastFilterType: EnumRaycastFilterType_INTERNAL,
	ReadCapturesFromGalleryResult: EnumReadCapturesFromGalleryResult_INTERNAL,
	ReceiptDecision: EnumReceiptDecision_INTERNAL,
	ReceiptType: EnumReceiptType_INTERNAL,
	RecommendationActionType: EnumRecommendationActionType_INTERNAL,
	RecommendationDepartureIntent: EnumRecommendationDepartureIntent_INTERNAL,
	RecommendationImpressionType: EnumRecommendationImpressionType_INTERNAL,
	RecommendationItemContentType: EnumRecommendationItemContentType_INTERNAL,
	RecommendationItemVisibility: EnumRecommendationItemVisibility_INTERNAL,
	RecommendationPreferenceTargetType: EnumRecommendationPreferenceTargetType_INTERNAL,
	RecommendationPreferenceType: EnumRecommendationPreferenceType_INTERNAL,
	RejectCharacterDeletions: EnumRejectCharacterDeletions_INTERNAL,
	RenderFidelity: EnumRenderFidelity_INTERNAL,
	RenderPriority: EnumRenderPriority_INTERNAL,
	RenderingCacheOptimizationMode: EnumRenderingCacheOptimizationMode_INTERNAL,
	RenderingTestComparisonMethod: EnumRenderingTestComparisonMethod_INTERNAL,
	ReplicateInstanceDestroySetting: EnumReplicateInstanceDestroySetting_INTERNAL,
	ResamplerMode: EnumResamplerMode_INTERNAL,
	ReservedHighlightId: EnumReservedHighlightId_INTERNAL,
	RestPose: EnumRestPose_INTERNAL,
	RestPoseModel: EnumRestPoseModel_INTERNAL,
	ReturnKeyType: EnumReturnKeyType_INTERNAL,
	ReverbType: EnumReverbType_INTERNAL,
	ReviewableContentState: EnumReviewableContentState_INTERNAL,
	RibbonTool: EnumRibbonTool_INTERNAL,
	RigLabel: EnumRigLabel_INTERNAL,
	RigScale: EnumRigScale_INTERNAL,
	RigType: EnumRigType_INTERNAL,
	RollOffMode: EnumRollOffMode_INTERNAL,
	RolloutState: EnumRolloutState_INTERNAL,
	RotationOrder: EnumRotationOrder_INTERNAL,
	RotationType: EnumRotationType_INTERNAL,
	RsvpStatus: EnumRsvpStatus_INTERNAL,
	RtlTextSupport: EnumRtlTextSupport_INTERNAL,
	RunContext: EnumRunContext_INTERNAL,
	RunState: EnumRunState_INTERNAL,
	RuntimeUndoBehavior: EnumRuntimeUndoBehavior_INTERNAL,
	SafeAreaCompatibility: EnumSafeAreaCompatibility_INTERNAL,
	SalesTypeFilter: EnumSalesTypeFilter_INTERNAL,
	SandboxedInstanceMode: EnumSandboxedInstanceMode_INTERNAL,
	SaveAvatarThumbnailCustomizationFailure: EnumSaveAvatarThumbnailCustomizationFailure_INTERNAL,
	SaveFilter: EnumSaveFilter_INTERNAL,
	SavedQualitySetting: EnumSavedQualitySetting_INTERNAL,
	ScaleType: EnumScaleType_INTERNAL,
	ScopeCheckResult: EnumScopeCheckResult_INTERNAL,
	ScreenInsets: EnumScreenInsets_INTERNAL,
	ScreenOrientation: EnumScreenOrientation_INTERNAL,
	ScreenshotCaptureResult: EnumScreenshotCaptureResult_INTERNAL,
	ScriptScannerUpdateType: EnumScriptScannerUpdateType_INTERNAL,
	ScriptStoppedReason: EnumScriptStoppedReason_INTERNAL,
	ScriptVariableScope: EnumScriptVariableScope_INTERNAL,
	ScrollBarInset: EnumScrollBarInset_INTERNAL,
	ScrollState: EnumScrollState_INTERNAL,
	ScrollingDirection: EnumScrollingDirection_INTERNAL,
	SecurityCapability: EnumSecurityCapability_INTERNAL,
	SelectionBehavior: EnumSelectionBehavior_INTERNAL,
	SelectionRenderMode: EnumSelectionRenderMode_INTERNAL,
	SelfViewPosition: EnumSelfViewPosition_INTERNAL,
	SensorMode: EnumSensorMode_INTERNAL,
	SensorUpdateType: EnumSensorUpdateType_INTERNAL,
	ServerLiveEditingMode: EnumServerLiveEditingMode_INTERNAL,
	ServiceVisibility: EnumServiceVisibility_INTERNAL,
	Severity: EnumSeverity_INTERNAL,
	ShowAdResult: EnumShowAdResult_INTERNAL,
	SignalBehavior: EnumSignalBehavior_INTERNAL,
	SimulationMode: EnumSimulationMode_INTERNAL,
	SizeConstraint: EnumSizeConstraint_INTERNAL,
	SlimTintMode: EnumSlimTintMode_INTERNAL,
	SlimTranscoderStatus: EnumSlimTranscoderStatus_INTERNAL,
	SlimViewContext: EnumSlimViewContext_INTERNAL,
	SolverConvergenceMetricType: EnumSolverConvergenceMetricType_INTERNAL,
	SolverConvergenceVisualizationMode: EnumSolverConvergenceVisualizationMode_INTERNAL,
	SortDirection: EnumSortDirection_INTERNAL,
	SortOrder: EnumSortOrder_INTERNAL,
	SpecialKey: EnumSpecialKey_INTERNAL,
	StartCorner: EnumStartCorner_INTERNAL,
	StateObjectFieldType: EnumStateObjectFieldType_INTERNAL,
	StateReferenceFrame: EnumStateReferenceFrame_INTERNAL,
	Status: EnumStatus_INTERNAL,
	StepFrequency: EnumStepFrequency_INTERNAL,
	StreamOutBehavior: EnumStreamOutBehavior_INTERNAL,
	StreamingIntegrityMode: EnumStreamingIntegrityMode_INTERNAL,
	StreamingPauseMode: EnumStreamingPauseMode_INTERNAL,
	StrokeSizingMode: EnumStrokeSizingMode_INTERNAL,
	StudioAction: EnumStudioAction_INTERNAL,
	StudioCaptureBufferStatus: EnumStudioCaptureBufferStatus_INTERNAL,
	StudioCaptureScreenshotFormat: EnumStudioCaptureScreenshotFormat_INTERNAL,
	StudioCloseMode: EnumStudioCloseMode_INTERNAL,
	StudioDataModelType: EnumStudioDataModelType_INTERNAL,
	StudioPlaceUpdateFailureReason: EnumStudioPlaceUpdateFailureReason_INTERNAL,
	StudioScriptEditorColorCategories: EnumStudioScriptEditorColorCategories_INTERNAL,
	StudioScriptEditorColorPresets: EnumStudioScriptEditorColorPresets_INTERNAL,
	StudioStyleGuideColor: EnumStudioStyleGuideColor_INTERNAL,
	StudioStyleGuideModifier: EnumStudioStyleGuideModifier_INTERNAL,
	Style: EnumStyle_INTERNAL,
	SubscriptionExpirationReason: EnumSubscriptionExpirationReason_INTERNAL,
	SubscriptionPaymentStatus: EnumSubscriptionPaymentStatus_INTERNAL,
	SubscriptionPeriod: EnumSubscriptionPeriod_INTERNAL,
	SubscriptionState: EnumSubscriptionState_INTERNAL,
	SurfaceConstraint: EnumSurfaceConstraint_INTERNAL,
	SurfaceGuiShape: EnumSurfaceGuiShape_INTERNAL,
	SurfaceGuiSizingMode: EnumSurfaceGuiSizingMode_INTERNAL,
	SurfaceType: EnumSurfaceType_INTERNAL,
	SwipeDirection: EnumSwipeDirection_INTERNAL,
	SystemThemeValue: EnumSystemThemeValue_INTERNAL,
	TableMajorAxis: EnumTableMajorAxis_INTERNAL,
	TeamCreateErrorState: EnumTeamCreateErrorState_INTERNAL,
	Technology: EnumTechnology_INTERNAL,
	TelemetryBackend: EnumTelemetryBackend_INTERNAL,
	TelemetryStandardizedField: EnumTelemetryStandardizedField_INTERNAL,
	TeleportMethod: EnumTeleportMethod_INTERNAL,
	TeleportResult: EnumTeleportResult_INTERNAL,
	TeleportState: EnumTeleportState_INTERNAL,
	TeleportType: EnumTeleportType_INTERNAL,
	TerrainAcquisitionMethod: EnumTerrainAcquisitionMethod_INTERNAL,
	TerrainFace: EnumTerrainFace_INTERNAL,
	TerrainLiquidMergeOperation: EnumTerrainLiquidMergeOperation_INTERNAL,
	TerrainSolidMergeOperation: EnumTerrainSolidMergeOperation_INTERNAL,
	TextChannelDisplayMode: EnumTextChannelDisplayMode_INTERNAL,
	TextChatMessageStatus: EnumTextChatMessageStatus_INTERNAL,
	TextDirection: EnumTextDirection_INTERNAL,
	TextFilterContext: EnumTextFilterContext_INTERNAL,
	TextInputType: EnumTextInputType_INTERNAL,
	TextTruncate: EnumTextTruncate_INTERNAL,
	TextXAlignment: EnumTextXAlignment_INTERNAL,
	TextYAlignment: EnumTextYAlignment_INTERNAL,
	TextureMode: EnumTextureMode_INTERNAL,
	TextureQueryType: EnumTextureQueryType_INTERNAL,
	ThreadPoolConfig: EnumThreadPoolConfig_INTERNAL,
	ThrottlingPriority: EnumThrottlingPriority_INTERNAL,
	ThumbnailSize: EnumThumbnailSize_INTERNAL,
	ThumbnailType: EnumThumbnailType_INTERNAL,
	TickCountSampleMethod: EnumTickCountSampleMethod_INTERNAL,
	TitleBarControlsPosition: EnumTitleBarControlsPosition_INTERNAL,
	TitleBarMode: EnumTitleBarMode_INTERNAL,
	TonemapperPreset: EnumTonemapperPreset_INTERNAL,
	TopBottom: EnumTopBottom_INTERNAL,
	TouchCameraMovementMode: EnumTouchCameraMovementMode_INTERNAL,
	TouchMovementMode: EnumTouchMovementMode_INTERNAL,
	TrackerError: EnumTrackerError_INTERNAL,
	TrackerExtrapolationFlagMode: EnumTrackerExtrapolationFlagMode_INTERNAL,
	TrackerFaceTrackingStatus: EnumTrackerFaceTrackingStatus_INTERNAL,
	TrackerLodFlagMode: EnumTrackerLodFlagMode_INTERNAL,
	TrackerLodValueMode: EnumTrackerLodValueMode_INTERNAL,
	TrackerMode: EnumTrackerMode_INTERNAL,
	TrackerPromptEvent: EnumTrackerPromptEvent_INTERNAL,
	TrackerType: EnumTrackerType_INTERNAL,
	TriStateBoolean: EnumTriStateBoolean_INTERNAL,
	TweenStatus: EnumTweenStatus_INTERNAL,
	UICaptureMode: EnumUICaptureMode_INTERNAL,
	UIDragDetectorBoundingBehavior: EnumUIDragDetectorBoundingBehavior_INTERNAL,
	UIDragDetectorDragRelativity: EnumUIDragDetectorDragRelativity_INTERNAL,
	UIDragDetectorDragSpace: EnumUIDragDetectorDragSpace_INTERNAL,
	UIDragDetectorDragStyle: EnumUIDragDetectorDragStyle_INTERNAL,
	UIDragDetectorResponseStyle: EnumUIDragDetectorResponseStyle_INTERNAL,
	UIDragSpeedAxisMapping: EnumUIDragSpeedAxisMapping_INTERNAL,
	UIFlexAlignment: EnumUIFlexAlignment_INTERNAL,
	UIFlexMode: EnumUIFlexMode_INTERNAL,
	UITheme: EnumUITheme_INTERNAL,
	UiMessageType: EnumUiMessageType_INTERNAL,
	UpdateState: EnumUpdateState_INTERNAL,
	UploadCaptureResult: EnumUploadCaptureResult_INTERNAL,
	UsageContext: EnumUsageContext_INTERNAL,
	UserAcquisitionSource: EnumUserAcquisitionSource_INTERNAL,
	UserCFrame: EnumUserCFrame_INTERNAL,
	UserIdMode: EnumUserIdMode_INTERNAL,
	UserInputState: EnumUserInputState_INTERNAL,
	UserInputType: EnumUserInputType_INTERNAL,
	UserNewReturningStatus: EnumUserNewReturningStatus_INTERNAL,
	UserReturnStatus: EnumUserReturnStatus_INTERNAL,
	VRComfortSetting: EnumVRComfortSetting_INTERNAL,
	VRControllerModelMode: EnumVRControllerModelMode_INTERNAL,
	VRDeviceType: EnumVRDeviceType_INTERNAL,
	VRLaserPointerMode: EnumVRLaserPointerMode_INTERNAL,
	VRSafetyBubbleMode: EnumVRSafetyBubbleMode_INTERNAL,
	VRScaling: EnumVRScaling_INTERNAL,
	VRSessionState: EnumVRSessionState_INTERNAL,
	VRTouchpad: EnumVRTouchpad_INTERNAL,
	VRTouchpadMode: EnumVRTouchpadMode_INTERNAL,
	VelocityConstraintMode: EnumVelocityConstraintMode_INTERNAL,
	VerifiedLevel: EnumVerifiedLevel_INTERNAL,
	VerticalAlignment: EnumVerticalAlignment_INTERNAL,
	VerticalScrollBarPosition: EnumVerticalScrollBarPosition_INTERNAL,
	VibrationMotor: EnumVibrationMotor_INTERNAL,
	VideoCaptureResult: EnumVideoCaptureResult_INTERNAL,
	VideoCaptureStartedResult: EnumVideoCaptureStartedResult_INTERNAL,
	VideoDeviceCaptureQuality: EnumVideoDeviceCaptureQuality_INTERNAL,
	VideoError: EnumVideoError_INTERNAL,
	VideoSampleSize: EnumVideoSampleSize_INTERNAL,
	ViewMode: EnumViewMode_INTERNAL,
	VirtualCursorMode: EnumVirtualCursorMode_INTERNAL,
	VirtualInputMode: EnumVirtualInputMode_INTERNAL,
	VoiceChatDistanceAttenuationType: EnumVoiceChatDistanceAttenuationType_INTERNAL,
	VoiceChatState: EnumVoiceChatState_INTERNAL,
	VoiceClientLeaveReasons: EnumVoiceClientLeaveReasons_INTERNAL,
	VoiceControlPath: EnumVoiceControlPath_INTERNAL,
	VoiceRccReconnectReason: EnumVoiceRccReconnectReason_INTERNAL,
	VolumetricAudio: EnumVolumetricAudio_INTERNAL,
	WaterDirection: EnumWaterDirection_INTERNAL,
	WaterForce: EnumWaterForce_INTERNAL,
	WebSocketState: EnumWebSocketState_INTERNAL,
	WebStreamClientState: EnumWebStreamClientState_INTERNAL,
	WebStreamClientType: EnumWebStreamClientType_INTERNAL,
	WeldConstraintPreserve: EnumWeldConstraintPreserve_INTERNAL,
	WhenUserFirstPlayed: EnumWhenUserFirstPlayed_INTERNAL,
	WhisperChatPrivacyMode: EnumWhisperChatPrivacyMode_INTERNAL,
	WindSoundProfile: EnumWindSoundProfile_INTERNAL,
	WindowState: EnumWindowState_INTERNAL,
	WrapLayerAutoSkin: EnumWrapLayerAutoSkin_INTERNAL,
	WrapLayerDebugMode: EnumWrapLayerDebugMode_INTERNAL,
	WrapTargetDebugMode: EnumWrapTargetDebugMode_INTERNAL,
	ZIndexBehavior: EnumZIndexBehavior_INTERNAL,
	GetEnums: (self: any) -> { Enum },
}
